import type { Entry } from '../../lexicon/entry';
import { compareEntries } from '../../lexicon/order';

export const DICTIONARY_VERSION = 1;

/** Keys in this order wherever they occur, so that a file diffs well however it was edited. */
const KEYS = `format version entries id lemma reflexive homograph partOfSpeech aspect partners gloss
  functor type forms slots text source file sentence word examples notes status author frames`.split(
  /\s+/,
);

/** Ramec's own format, which loses nothing. */
export function writeJson(entries: readonly Entry[]): string {
  const dictionary = {
    format: 'ramec-dictionary',
    version: DICTIONARY_VERSION,
    entries: entries.toSorted(compareEntries),
  };
  return `${JSON.stringify(dictionary, KEYS, 2)}\n`;
}
