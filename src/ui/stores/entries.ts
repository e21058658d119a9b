import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Entry } from '../../lexicon/entry';
import { compareEntries } from '../../lexicon/order';
import { useWork } from './work';

/** *dát*, *dát se* and *dát si* are all entries of *dát*. */
export function entriesOf(lemma: string, { entries } = useWork.getState()): Entry[] {
  return [...entries.values()].filter((entry) => entry.lemma === lemma).sort(compareEntries);
}

export function useEntriesOf(lemma: string): Entry[] {
  return useWork(useShallow((state) => entriesOf(lemma, state)));
}

export function useLemmasWithEntry(): ReadonlySet<string> {
  const lemmas = useWork(useShallow(({ entries }) => [...entries.values()].map((e) => e.lemma)));
  return useMemo(() => new Set(lemmas), [lemmas]);
}

/** The entries that have a frame that a reviewer accepted. */
export function useReviewedEntries(): Entry[] {
  const isReviewed = ({ frames }: Entry) => frames.some(({ status }) => status === 'accepted');
  return useWork(useShallow(({ entries }) => [...entries.values()].filter(isReviewed)));
}
