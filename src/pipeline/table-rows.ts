import type { Sentence } from '../corpus/sentence';
import { importedTree } from '../corpus/tree';
import type { Example, FrameRow } from '../frames/frame-table';
import { Syntax } from '../frames/syntax';
import { described } from '../frames/traits';
import { shareOfExample } from '../frames/weight';
import type { Place, PlacedOccurrence } from './attestations';

/** Its sentence is stored once for the whole table, so it may be in an earlier block than its row. */
export interface StoredExample
  extends Place, Pick<Example, 'sentence' | 'word' | 'complements' | 'confidences'> {
  readonly length: number;
}

/** A row of a frame table, as the database and backups hold it. */
export interface StoredRow extends Omit<FrameRow, 'examples'> {
  readonly examples?: readonly StoredExample[] | undefined;
}

const NOWHERE = { index: -1, sentence: '', length: 0, word: -1, complements: [] };

/**
 * Each example stands for its share of the row's count, and with none a bare frame has all of it.
 * A table does not list its examples' traits, but their sentences show them.
 */
export function occurrencesOfRow(
  { verb, frame, count, passive = false, examples }: StoredRow,
  block: string,
  sentences: readonly Sentence[],
): PlacedOccurrence[] {
  if (!examples?.length) return [{ ...NOWHERE, block, verb, frame, passive, weight: count }];
  return examples.map(({ confidences, ...example }, i) => {
    const weight = shareOfExample(count, examples.length, i);
    const occurrence = { ...example, verb, frame, passive, weight };
    const tree = importedTree(sentences[i]!)!;
    const syntax = new Syntax(sentences[i]!, tree);
    return {
      ...example,
      ...described(syntax, occurrence, confidences && { ...tree, confidences }),
    };
  });
}
