// The id of a unit of VALLEX or NomVallex names its part of speech and its lemmas: `blu-v-žít2-žnout-1`.
import type { Entry } from '../../../lexicon/entries/entry';

const PARTS: Readonly<Record<string, Entry['partOfSpeech']>> = {
  n: 'noun',
  a: 'adjective',
  adj: 'adjective',
};

export function partOfSpeechIn(id = ''): Entry['partOfSpeech'] | undefined {
  const [, letters] = /^[a-z]{3}-(n|a|adj)-/.exec(id) ?? [];
  return letters ? PARTS[letters] : undefined;
}

/** A lexeme may have two homographs of one lemma, as its imperfective and its iterative. */
export function homographsIn(id: string, lemma: string): number[] {
  if (!id.startsWith('blu-')) return [];
  const variants = lemma.split('/');
  return id.split('-').flatMap((part) => {
    const [, name = '', number] = /^(\p{L}+)(\d)$/u.exec(part) ?? [];
    return variants.includes(name) ? Number(number) : [];
  });
}
