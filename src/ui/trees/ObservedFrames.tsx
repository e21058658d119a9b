import { useMemo } from 'react';
import type { Sentence } from '../../corpus/sentence';
import type { Tree } from '../../corpus/tree';
import { Cleaner } from '../../frames/cleaning';
import { keyOfFrame } from '../../frames/frame';
import { observe } from '../../frames/observe';
import { Syntax } from '../../frames/syntax';
import type { Summary } from '../../storage/rows';
import { SlotChips } from '../components/SlotChips';
import { href } from '../location';

interface Props {
  readonly sentence: Sentence;
  readonly tree: Tree;
  readonly caseless: boolean;
  readonly summary: Summary;
}

/** The frames that the shown tree gives, each leading to its place in the hierarchy. */
export function ObservedFrames({ sentence, tree, caseless, summary }: Props) {
  const { cleaning } = summary.recipe.settings;
  const occurrences = useMemo(
    () => observe(new Syntax(sentence, tree), new Cleaner(cleaning), caseless),
    [sentence, tree, cleaning, caseless],
  );
  return (
    <ul className="stack" aria-label="Frames in this tree">
      {occurrences.map(({ word, verb, frame, passive }) => (
        <li key={word}>
          <a
            href={href('/verbs', {
              verb,
              frame: keyOfFrame(frame),
              voice: passive ? 'passive' : undefined,
            })}
          >
            {verb}
          </a>{' '}
          <SlotChips frame={frame} />
        </li>
      ))}
    </ul>
  );
}
