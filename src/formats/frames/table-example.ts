import type { Sentence } from '../../corpus/sentence';
import { hasTree } from '../../corpus/tree';
import { frameOf, keyOfFrame, printFrame, type Frame } from '../../frames/frame';
import type { Example } from '../../frames/frame-table';
import { conllu } from '../corpus/conll/conllu-reader';
import { UNREADABLE } from '../files/encoding';
import { InputError } from '../problem';
import { toUtf8 } from '../files/utf8';

/** The sentence of a frame table's example, under the id that it had in its corpus. */
export function sentenceOfExample(example: Example, line: number): Sentence {
  const { sentences, problems } = conllu.read(toUtf8(example.conllu), 1, {});
  const fault = problems.find(({ outcome }) => outcome === 'skipped');
  if (fault) throw new InputError(`Line ${fault.line} of its CoNLL-U: ${fault.cause}`);
  const [sentence] = sentences;
  if (!sentence || sentences.length > 1) {
    throw new InputError(`Its CoNLL-U has ${sentences.length} sentences, not one.`);
  }
  if (!hasTree(sentence)) throw new InputError('Its CoNLL-U has no tree.');
  if (example.sentence.includes(UNREADABLE)) throw new InputError('Its id is not text.');
  return { ...sentence, id: example.sentence, line };
}

/** Throws unless the example shows this frame, in a sentence of this length. */
export function checkExample({ word, complements }: Example, frame: Frame, length: number): void {
  const farthest = complements.reduce((most, each) => Math.max(most, each.word), word) + 1;
  if (farthest > length) {
    throw new InputError(`It names word ${farthest}, but the last word is ${length}.`);
  }
  const shown = frameOf(complements.filter(({ droppedBy }) => !droppedBy).map(({ slot }) => slot));
  if (keyOfFrame(shown) !== keyOfFrame(frame)) {
    throw new InputError(`Its complements make ${printFrame(shown)}, not ${printFrame(frame)}.`);
  }
}
