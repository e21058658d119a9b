import { increase } from '../common/collections';
import { spellSlot } from '../frames/frame';
import type { Occurrence } from '../frames/observe';
import type { Entry } from './entry';
import type { Meanings } from './government-table';

/** How often each functor was given, keyed by a form in VALLEX spelling and by `verb⇥form`. */
export type FunctorCounts = Map<string, Map<string, number>>;

/** What the project knows beyond the shipped priors. */
export interface Knowledge {
  readonly accepted?: FunctorCounts;
  readonly gold?: FunctorCounts;
  /** From `readMeanings`, where the user has edited the table; otherwise the built-in one. */
  readonly meanings?: Meanings;
}

function add(counts: FunctorCounts, key: string, functor: string, n: number): void {
  const row = counts.get(key) ?? new Map<string, number>();
  counts.set(key, row);
  increase(row, functor, n);
}

function count(counts: FunctorCounts, verb: string, form: string, functor: string): void {
  add(counts, form, functor, 1);
  add(counts, `${verb}\t${form}`, functor, 1);
}

/** The treebank's own functors on the complements of active verbs. An example counts once. */
export function countGoldFunctors(occurrences: Iterable<Occurrence>): FunctorCounts {
  const counts: FunctorCounts = new Map();
  for (const { verb, passive, complements } of occurrences) {
    for (const { slot, goldFunctor, relation } of passive ? [] : complements) {
      if (!goldFunctor || relation.endsWith(':pass')) continue;
      count(counts, verb, spellSlot(slot, 'vallex'), goldFunctor);
    }
  }
  return counts;
}

/** Only frames that a reviewer has accepted count, so that suggestions never feed on themselves. */
export function countAcceptedFunctors(entries: Iterable<Entry>): FunctorCounts {
  const counts: FunctorCounts = new Map();
  for (const { lemma, frames } of entries) {
    const slots = frames.flatMap((frame) => (frame.status === 'accepted' ? frame.slots : []));
    for (const { functor, forms } of slots) {
      for (const form of forms) count(counts, lemma, form, functor);
    }
  }
  return counts;
}

export function addFunctorCounts(tables: Iterable<FunctorCounts>): FunctorCounts {
  const total: FunctorCounts = new Map();
  for (const table of tables) {
    for (const [key, row] of table) for (const [functor, n] of row) add(total, key, functor, n);
  }
  return total;
}
