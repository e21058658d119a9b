import { fingerprint } from '../corpus/fingerprint';
import { compareWords } from '../languages/collation';
import { keyOfFrame, type Frame } from './frame';
import type { Complement } from './observe';

/** An occurrence that can be shown away from its corpus. */
export interface Example {
  readonly sentence: string;
  readonly word: number;
  readonly text: string;
  readonly complements: readonly Complement[];
  /** The sentence, with the tags and the tree that the frame was read from. */
  readonly conllu: string;
}

/** How often a verb was seen with a frame. */
export interface FrameRow {
  readonly verb: string;
  readonly frame: Frame;
  readonly count: number;
  readonly passive?: boolean | undefined;
  readonly examples?: readonly Example[] | undefined;
}

interface Tally extends FrameRow {
  count: number;
  readonly sample: { readonly rank: string; readonly example: Example }[];
}

/** In characters. A longer sentence is an example only where there are too few others. */
const READABLE_LENGTH = 160;

/**
 * Adds up rows, and keeps up to `sampleSize` examples of each. An example's rank depends on nothing
 * but itself, so the table is the same however its corpus was cut up and in whatever order it came.
 */
export class FrameTable {
  private readonly tallies = new Map<string, Tally>();

  constructor(private readonly sampleSize = 0) {}

  add({ verb, frame, count, passive, examples = [] }: FrameRow): void {
    const key = `${verb}\t${keyOfFrame(frame)}\t${passive ? 'passive' : ''}`;
    let tally = this.tallies.get(key);
    if (!tally) this.tallies.set(key, (tally = { verb, frame, passive, count: 0, sample: [] }));
    tally.count += count;
    for (const example of examples) this.offer(tally, example);
  }

  /** By verb, and within a verb the commonest frame first. */
  rows(): FrameRow[] {
    return [...this.tallies]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, { sample, ...row }]) =>
        sample.length > 0 ? { ...row, examples: sample.map(({ example }) => example) } : row,
      )
      .sort((a, b) => (a.verb === b.verb ? b.count - a.count : compareWords(a.verb, b.verb)));
  }

  private offer({ sample }: Tally, example: Example): void {
    const { text, word, conllu } = example;
    const rank = `${Number(text.length > READABLE_LENGTH)}${fingerprint(`${word} ${text}`)}`;
    const at = sample.filter((each) => each.rank < rank).length;
    // Of a sentence that the corpus repeats, one copy is enough.
    const isRepeated = sample[at]?.rank === rank;
    if (isRepeated && sample[at]!.example.conllu <= conllu) return;
    sample.splice(at, Number(isRepeated), { rank, example });
    sample.length = Math.min(sample.length, this.sampleSize);
  }
}
