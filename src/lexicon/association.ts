import { increase } from '../common/collections';
import type { Occurrence } from '../frames/observe';

/** The verb-by-form table. Each count is of occurrences, so a repeated slot counts once. */
export interface FormTable {
  readonly verbs: Map<string, number>;
  readonly slots: Map<string, number>;
  /** By `verb⇥slot`. */
  readonly pairs: Map<string, number>;
  total: number;
}

function emptyFormTable(): FormTable {
  return { verbs: new Map(), slots: new Map(), pairs: new Map(), total: 0 };
}

/** Counts the active occurrences, into a new table unless given one. */
export function countForms(
  occurrences: Iterable<Pick<Occurrence, 'verb' | 'frame' | 'passive' | 'weight'>>,
  table = emptyFormTable(),
): FormTable {
  for (const { verb, frame, passive, weight = 1 } of occurrences) {
    if (passive) continue;
    table.total += weight;
    increase(table.verbs, verb, weight);
    for (const slot of new Set(frame)) {
      increase(table.slots, slot, weight);
      increase(table.pairs, `${verb}\t${slot}`, weight);
    }
  }
  return table;
}

export function addFormTables(tables: Iterable<FormTable>): FormTable {
  const all = emptyFormTable();
  for (const table of tables) {
    all.total += table.total;
    for (const part of ['verbs', 'slots', 'pairs'] as const) {
      for (const [key, n] of table[part]) increase(all[part], key, n);
    }
  }
  return all;
}

/** Dunning's G² for `k1` of `n1` against `k2` of `n2`; negative where the first share is lower. */
export function logLikelihoodRatio(k1: number, n1: number, k2: number, n2: number): number {
  if (n1 <= 0 || n2 <= 0) return 0;
  const term = (k: number, n: number) => (k > 0 ? k * Math.log(k / n) : 0);
  const fit = (k: number, n: number) => term(k, n) + term(n - k, n);
  const ratio = Math.max(0, 2 * (fit(k1, n1) + fit(k2, n2) - fit(k1 + k2, n1 + n2)));
  return k1 * n2 < k2 * n1 ? -ratio : ratio;
}
