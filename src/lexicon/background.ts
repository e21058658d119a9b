import type { Occurrence } from '../frames/observe';
import { addFormTables, countForms, type FormTable } from './association';
import { addFunctorCounts, countGoldFunctors, type FunctorCounts } from './functor-counts';

/**
 * What the whole corpus says of each form, whatever the verb. It stays small however large the
 * corpus, and with one verb's occurrences it gives all the counts that concern that verb.
 */
export interface Background {
  readonly table: FormTable;
  readonly gold: FunctorCounts;
}

const isOfVerb = ([key]: readonly [string, unknown]) => key.includes('\t');

export function backgroundOf(occurrences: readonly Occurrence[]): Background {
  return {
    table: { ...countForms(occurrences), verbs: new Map(), pairs: new Map() },
    gold: new Map([...countGoldFunctors(occurrences)].filter((row) => !isOfVerb(row))),
  };
}

export function addBackgrounds(all: readonly Background[]): Background {
  return {
    table: addFormTables(all.map(({ table }) => table)),
    gold: addFunctorCounts(all.map(({ gold }) => gold)),
  };
}

export function withVerb(
  { table, gold }: Background,
  occurrences: readonly Occurrence[],
): Background {
  return {
    table: { ...countForms(occurrences), slots: table.slots, total: table.total },
    gold: new Map([...gold, ...[...countGoldFunctors(occurrences)].filter(isOfVerb)]),
  };
}
