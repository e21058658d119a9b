import { compareWords } from '../languages/collation';
import type { Entry } from './entry';

/** Czech order, each verb before its reflexives. Never a tie, so that exports are stable. */
export function compareEntries(a: Entry, b: Entry): number {
  return (
    compareWords(a.lemma, b.lemma) ||
    compareWords(a.reflexive, b.reflexive) ||
    a.homograph - b.homograph ||
    (a.id < b.id ? -1 : 1)
  );
}
