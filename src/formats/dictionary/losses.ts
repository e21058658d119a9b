import type { Entry } from '../../lexicon/entries/entry';

/** Something that a format cannot carry: what happens to it, and how often an entry has it. */
export type Loss = readonly [outcome: string, count: (entry: Entry) => number];

export const inFrames =
  (count: (frame: Entry['frames'][number]) => number | boolean) =>
  ({ frames }: Entry): number =>
    frames.reduce((total, frame) => total + Number(count(frame)), 0);

/** The record of the team's work, which only `json` holds. */
export const WORK_LOSSES: readonly Loss[] = [
  [
    'Examples lose their link to the corpus',
    inFrames((f) => f.examples.filter((e) => e.source).length),
  ],
  ['Review comments are left out', inFrames(({ comments }) => comments.length)],
  ['Assignments of occurrences are left out', ({ assignments }) => assignments.length],
  ['Rules that assign by a word are left out', inFrames(({ rules = [] }) => rules.length)],
];

/** A sentence for each loss that these entries would suffer. */
export function describeLosses(losses: readonly Loss[], entries: readonly Entry[]): string[] {
  return losses.flatMap(([outcome, count]) => {
    const total = entries.reduce((sum, entry) => sum + count(entry), 0);
    return total > 0 ? `${outcome} (${total}).` : [];
  });
}
