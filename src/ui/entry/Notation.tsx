import { Fragment } from 'react';
import type { ValencyFrame } from '../../lexicon/entries/entry';
import { printNotation } from '../../lexicon/entries/notation';

/** A long list of words, as idioms have, may break after a comma rather than inside a word. */
export function Notation({ frame }: { frame: ValencyFrame }) {
  const pieces = (printNotation(frame) || 'no slots').split(/(?<=\p{L}{4},)/u);
  return pieces.map((piece, i) => (
    <Fragment key={i}>
      {i > 0 && <wbr />}
      {piece}
    </Fragment>
  ));
}
