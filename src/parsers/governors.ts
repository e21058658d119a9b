import type { Entry } from '../lexicon/entries/entry';
import type { Governor } from './rule-language';

/** Drafts are left out: they were made from parses, and would only confirm those. */
export function governorsOf(entries: Iterable<Entry>): Governor[] {
  return [...entries].flatMap(({ lemma, reflexive, partOfSpeech, frames }) => {
    const finished = frames.filter(({ status }) => status === 'written' || status === 'accepted');
    return finished.length > 0
      ? { lemma, reflexive, partOfSpeech, frames: finished.map(({ slots }) => slots) }
      : [];
  });
}
