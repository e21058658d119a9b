import { fingerprint } from '../corpus/fingerprint';
import type { Sentence } from '../corpus/sentence';
import { baseRelation, type Tree } from '../corpus/tree';

/** Sentences are paired by their words alone, so one that is split or tokenised otherwise has no pair. */
export function pairingKeyOf({ words }: Sentence): string {
  return fingerprint(words.map(({ form }) => form).join('\t'));
}

const LENGTH_LIMITS = [5, 10, 15, 20, 30, 40];

/** Ranges of sentence length, in words. */
export const LENGTH_GROUPS = [
  ...LENGTH_LIMITS.map((limit, i) => `${(LENGTH_LIMITS[i - 1] ?? 0) + 1}–${limit}`),
  `${LENGTH_LIMITS.at(-1)! + 1}+`,
];

export function lengthGroupOf(length: number): string {
  return LENGTH_GROUPS[LENGTH_LIMITS.filter((limit) => length > limit).length]!;
}

/** Each relation that was taken for another, as `gold → system`. */
export function confusionsOf(gold: Tree, system: Tree): string[] {
  return gold.relations.flatMap((relation, word) => {
    const [due, got] = [baseRelation(relation), baseRelation(system.relations[word]!)];
    return due === got ? [] : `${due} → ${got}`;
  });
}
