import type { FrameRow } from '../frames/frame-table';
import { shareOfExample } from '../frames/weight';
import type { PlacedOccurrence } from './attestations';
import type { BlockRow } from './rows';

/** Its sentence is stored once for the whole table, so it may be in an earlier block than its row. */
export type StoredExample = Pick<
  PlacedOccurrence,
  'block' | 'index' | 'sentence' | 'length' | 'word' | 'complements'
>;

/** A row of a frame table, as the database and backups hold it. */
export interface StoredRow extends Omit<FrameRow, 'examples'> {
  readonly examples?: readonly StoredExample[] | undefined;
}

/** With no examples, a bare frame has all of a row's count. */
export function occurrencesOfTable({ id, tableRows = '[]' }: BlockRow): PlacedOccurrence[] {
  const bare = [{ block: id, index: -1, sentence: '', length: 0, word: -1, complements: [] }];
  return (JSON.parse(tableRows) as StoredRow[]).flatMap(
    ({ verb, frame, count, passive = false, examples = bare }) =>
      examples.map(({ block, index, sentence, length, word, complements }, i) => {
        const weight = shareOfExample(count, examples.length, i);
        return { block, index, sentence, length, word, complements, verb, frame, passive, weight };
      }),
  );
}
