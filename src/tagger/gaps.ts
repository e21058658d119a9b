import type { Sentence } from '../corpus/sentence';

export function lacksLemmas({ words }: Sentence): boolean {
  return words.every(({ analyses }) => analyses.every(({ lemma }) => !lemma));
}

export function lacksTags({ words }: Sentence): boolean {
  return words.every(({ analyses }) => analyses.every(({ tag, upos }) => !tag && !upos));
}
