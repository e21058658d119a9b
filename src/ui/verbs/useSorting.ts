import { useMemo } from 'react';
import { useSorted } from '../entry/sorted';
import { useRunContext } from '../stores/corpus';
import { useLexemesOf } from '../stores/entries';
import type { Evidence } from './evidence';
import { Sorter, targetsIn } from './sorting';

export function useSorting(evidence: Evidence) {
  const { places } = useSorted();
  const lexemes = useLexemesOf(evidence.verb);
  const run = useRunContext(evidence.summary);
  return {
    sorter: new Sorter(evidence, places, run),
    targets: useMemo(() => targetsIn(lexemes), [lexemes]),
    units: useMemo(() => lexemes.flatMap(({ units }) => units), [lexemes]),
  };
}
