import type { Sentence, Word } from '../corpus/sentence';
import { isPragueTag, pragueUpos } from '../corpus/tagsets/prague';
import { lemmaOf } from '../corpus/morphology';
import { baseRelation, type Tree } from '../corpus/tree';

/** The criteria of Bojar 2002, §3.1.4. Each is a count of what is right, out of a whole. */
export const MEASURES = {
  uas: { title: 'Heads', of: 'words' },
  las: { title: 'Heads and relations', of: 'words' },
  whole: { title: 'Whole sentences', of: 'sentences' },
  frames: { title: 'Verbs with exactly the right children', of: 'verbs' },
  noneMissing: { title: 'Verbs with no child missing', of: 'verbs' },
} as const;

export type Measure = keyof typeof MEASURES;

/** Tallies of sentences add up. */
export type Tally = Record<Measure | 'words' | 'sentences' | 'verbs', number>;

export const emptyTally = (): Tally => {
  return { sentences: 0, words: 0, verbs: 0, uas: 0, las: 0, whole: 0, frames: 0, noneMissing: 0 };
};

export function addTally(sum: Tally, part: Tally): void {
  for (const key of Object.keys(sum) as (keyof Tally)[]) sum[key] += part[key];
}

/** Verbs are full verbs other than *být*; punctuation is no child; subtypes do not count. */
export function scoreTree({ words }: Sentence, gold: Tree, system: Tree): Tally {
  const tally = { ...emptyTally(), sentences: 1, words: words.length };
  const missing = new Set<number>();
  const extra = new Set<number>();
  words.forEach((word, i) => {
    if (gold.parents[i] === system.parents[i]) {
      tally.uas++;
      if (baseRelation(gold.relations[i]!) === baseRelation(system.relations[i]!)) tally.las++;
    } else if (uposOf(word) !== 'PUNCT') {
      missing.add(gold.parents[i]!);
      extra.add(system.parents[i]!);
    }
  });
  tally.whole = Number(tally.uas === words.length);
  words.forEach((word, i) => {
    if (uposOf(word) !== 'VERB' || lemmaOf(word) === 'být') return;
    tally.verbs++;
    if (!missing.has(i)) tally.noneMissing++;
    if (!missing.has(i) && !extra.has(i)) tally.frames++;
  });
  return tally;
}

function uposOf(word: Word): string {
  const { upos, tag } = word.analyses[0]!;
  return upos || (isPragueTag(tag) ? pragueUpos(tag, lemmaOf(word)) : '');
}

/** To one decimal place, a tie going to the even digit. */
export function percentOf(tally: Tally, measure: Measure): number {
  const percent = (100 * tally[measure]) / Math.max(1, tally[MEASURES[measure].of]);
  // toFixed rounds ties up. The only exact ties are .25 and .75, and up is right for the second.
  return Number((percent % 1 === 0.25 ? percent - 0.05 : percent).toFixed(1));
}
