import { byCount, getOrAdd, increase } from '../common/collections';
import { fingerprint } from '../corpus/fingerprint';
import { DEFAULT_LANGUAGE, languageOf } from '../languages/registry';
import { frameFromKey, keyOfFrame, type Frame } from './frame';
import type { Complement } from './observe';

/** An occurrence that can be shown away from its corpus. */
export interface Example {
  readonly sentence: string;
  readonly word: number;
  readonly text: string;
  readonly complements: readonly Complement[];
  /** The sentence, with the tags and the tree that the frame was read from. */
  readonly conllu: string;
  /** Only if Ramec parsed it: how sure the parser was of each word's head, or none if it does not say. */
  readonly confidences?: readonly number[] | undefined;
}

/** How often a verb was seen with a frame. */
export interface FrameRow {
  readonly verb: string;
  readonly frame: Frame;
  readonly count: number;
  readonly passive?: boolean | undefined;
  /** Its code. The default language goes without saying. */
  readonly language?: string | undefined;
  readonly examples?: readonly Example[] | undefined;
}

type Sample = { readonly rank: string; readonly example: Example }[];

/** What a table holds, by verb, frame, voice and language, as plain data that is cheap to send. */
interface Tallies {
  readonly counts: Map<string, number>;
  readonly samples: Map<string, Sample>;
}

/** In characters. A longer sentence is an example only where there are too few others. */
const READABLE_LENGTH = 160;

/**
 * Adds up rows, and keeps up to `sampleSize` examples of each. An example's rank depends on nothing
 * but itself, so the table is the same however its corpus was cut up and in whatever order it came.
 */
export class FrameTable {
  readonly tallies: Tallies = { counts: new Map(), samples: new Map() };

  constructor(private readonly sampleSize = 0) {}

  add({ verb, frame, count, passive, language, examples = [] }: FrameRow): void {
    const code = language === DEFAULT_LANGUAGE.code ? '' : language;
    const key = [verb, keyOfFrame(frame), passive ? 'passive' : '', code].join('\t');
    increase(this.tallies.counts, key, count);
    for (const example of examples) this.offer(key, example);
  }

  addAll({ counts, samples }: Tallies): void {
    for (const [key, count] of counts) increase(this.tallies.counts, key, count);
    for (const [key, sample] of samples) for (const { example } of sample) this.offer(key, example);
  }

  /** By verb, and within a verb the commonest frame first. */
  rows(): FrameRow[] {
    const { counts, samples } = this.tallies;
    const rows = [...counts.keys()].sort().map((key) => {
      const [verb = '', slots = '', voice, language] = key.split('\t');
      const examples = samples.get(key)?.map(({ example }) => example);
      return {
        verb,
        frame: frameFromKey(slots),
        count: counts.get(key)!,
        passive: !!voice,
        language: language || undefined,
        examples,
      };
    });
    const byLanguage = new Map<string | undefined, number>();
    for (const { language, count } of rows) increase(byLanguage, language, count);
    const { compare } = languageOf(byCount(byLanguage)[0]?.[0]);
    return rows.sort((a, b) => (a.verb === b.verb ? b.count - a.count : compare(a.verb, b.verb)));
  }

  private offer(key: string, example: Example): void {
    if (this.sampleSize === 0) return;
    const sample = getOrAdd(this.tallies.samples, key, () => []);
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
