import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Entry } from '../../lexicon/entry';
import { groupBy } from '../../lexicon/group';
import { compareEntries } from '../../lexicon/order';
import { useWork } from './work';

// Every sentence on the screen asks at each keystroke, so the dictionary is gone through once.
const indexes = new WeakMap<object, Map<string, Entry[]>>();

/** *dát*, *dát se* and *dát si* are all entries of *dát*. */
export function entriesOf(lemma: string, { entries } = useWork.getState()): Entry[] {
  if (!indexes.has(entries))
    indexes.set(
      entries,
      groupBy(entries.values(), (e) => e.lemma),
    );
  return (indexes.get(entries)!.get(lemma) ?? []).toSorted(compareEntries);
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
