import { useShallow } from 'zustand/react/shallow';
import { groupBy } from '../../common/collections';
import { awaitsAuthor, headwordOf, splitHeadword, type Entry } from '../../lexicon/entry';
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

function lemmasWhere(test: (entries: readonly Entry[]) => boolean) {
  return perVersion<ReadonlySet<string>>((entries, last) => {
    const found = new Set<string>();
    for (const [lemma, own] of byLemma({ entries })) if (test(own)) found.add(lemma);
    const isSame = last?.size === found.size && [...last].every((lemma) => found.has(lemma));
    return isSame ? last : found;
  });
}

const lemmas = lemmasWhere(() => true);
const doneLemmas = lemmasWhere(
  (own) =>
    own.some(({ frames }) => frames.length > 0) &&
    !own.some(({ frames }) => frames.some(awaitsAuthor)),
);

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

export function useDoneLemmas(): ReadonlySet<string> {
  return useWork(doneLemmas);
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
