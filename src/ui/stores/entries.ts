import { useShallow } from 'zustand/react/shallow';
import { groupBy } from '../../common/collections';
import { headwordOf, splitHeadword, type Entry } from '../../lexicon/entry';
import { compareEntries } from '../../lexicon/order';
import { useWork } from './work';

type Entries = ReadonlyMap<string, Entry>;

/**
 * Selectors run several times for each edit, and the dictionary may be large. So `derive` runs once
 * for each version of it, and can keep its last value to spare those who watch it a redraw.
 */
function perVersion<T>(derive: (entries: Entries, last: T | undefined) => T) {
  let last: { entries: Entries; value: T } | undefined;
  return ({ entries }: { entries: Entries }): T => {
    if (last?.entries !== entries) last = { entries, value: derive(entries, last?.value) };
    return last.value;
  };
}

const byLemma = perVersion((entries) => groupBy(entries.values(), ({ lemma }) => lemma));

const lemmas = perVersion<ReadonlySet<string>>((entries, last) => {
  const index = byLemma({ entries });
  const isSame = last?.size === index.size && [...last].every((lemma) => index.has(lemma));
  return isSame ? last : new Set(index.keys());
});

const reviewed = perVersion<readonly Entry[]>((entries, last) => {
  const isReviewed = ({ frames }: Entry) => frames.some(({ status }) => status === 'accepted');
  const found = [...entries.values()].filter(isReviewed);
  return last?.length === found.length && found.every((e, i) => e === last[i]) ? last : found;
});

const withPartners = perVersion((entries) =>
  [...entries.values()].filter(({ partners }) => partners.length > 0),
);

/** *dát*, *dát se* and *dát si* are all entries of *dát*. */
export function entriesOf(lemma: string, state = useWork.getState()): Entry[] {
  return (byLemma(state).get(lemma) ?? []).toSorted(compareEntries);
}

export function useEntriesOf(lemma: string): Entry[] {
  return useWork(useShallow((state) => entriesOf(lemma, state)));
}

export function useLemmasWithEntry(): ReadonlySet<string> {
  return useWork(lemmas);
}

/** The entries that have a frame that a reviewer accepted. */
export function useReviewedEntries(): readonly Entry[] {
  return useWork(reviewed);
}

/** A partner is one that this entry names, or one that names this entry. */
export function usePartnersOf(entry: Entry): Entry[] {
  const headword = headwordOf(entry);
  return useWork(
    useShallow((state) => {
      const named = entry.partners.flatMap((name) =>
        entriesOf(splitHeadword(name).lemma, state).filter((other) => headwordOf(other) === name),
      );
      const naming = withPartners(state).filter(({ partners }) => partners.includes(headword));
      return [...new Set([...named, ...naming])];
    }),
  );
}
