import type { Sentence, Word } from '../corpus/sentence';

/** TreeTagger and others leave the choice to the reader: `stát|stanout`. */
export function hasLemmaChoice({ form, analyses }: Word): boolean {
  return (
    analyses[0]!.lemma.includes('|') &&
    !form.includes('|') &&
    /^\p{L}[^_]*\|\p{L}/u.test(analyses[0]!.lemma)
  );
}

export function lacksLemma(word: Word): boolean {
  return word.analyses.every(({ lemma }) => !lemma) || hasLemmaChoice(word);
}

export function lacksLemmas({ words }: Sentence): boolean {
  return words.every(lacksLemma) || words.some(hasLemmaChoice);
}

export function lacksTags({ words }: Sentence): boolean {
  return words.every(({ analyses }) => analyses.every(({ tag, upos }) => !tag && !upos));
}
