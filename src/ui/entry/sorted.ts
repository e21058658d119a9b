import { createContext, useContext, useMemo } from 'react';
import type { Coverage } from '../../lexicon/model/matching/coverage';
import { placesOf, type Places } from '../../lexicon/editing/sorting';
import { useEntriesOf } from '../stores/entries';
import type { Evidence } from '../verbs/evidence';
import { useCoverage } from '../verbs/judgements';

/** A verb's sentences, and where its entries put them. What is not known yet is undefined. */
export interface Sorted {
  readonly evidence?: Evidence | undefined;
  readonly coverage?: Coverage | undefined;
  readonly places?: Places | undefined;
}

export const SortedContext = createContext<Sorted>({});

export const useSorted = (): Sorted => useContext(SortedContext);

/** An assignment shows at once, and what the model makes of it follows. */
export function useSortedOf(lemma: string, evidence: Evidence | undefined): Sorted {
  const entries = useEntriesOf(lemma);
  const coverage = useCoverage(entries, evidence);
  return useMemo(
    () => ({
      evidence,
      coverage,
      places: evidence && coverage && placesOf(evidence.attestations, entries, coverage),
    }),
    [evidence, entries, coverage],
  );
}
