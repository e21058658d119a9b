import type { Writing } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import type { Entry } from './entry';

/** Dictionary order, each verb before its reflexives. Never a tie, so that exports are stable. */
export function orderIn({ compare }: Writing): (a: Entry, b: Entry) => number {
  return (a, b) =>
    compare(a.lemma, b.lemma) ||
    compare(a.reflexive, b.reflexive) ||
    a.homograph - b.homograph ||
    (a.id < b.id ? -1 : 1);
}

/** For the few entries of one verb or lexeme, whose order must not change with the project's language. */
export const compareEntries = orderIn(DEFAULT_LANGUAGE);
