import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { getOrAdd, groupBy } from '../../common/collections';
import { withDistinctIds } from '../../lexicon/entries/distinct-ids';
import { awaitsAuthor, type Entry } from '../../lexicon/entries/entry';
import { familiesOf, lexemesOf, type Lexeme } from '../../lexicon/entries/lexeme';
import { compareEntries } from '../../lexicon/entries/order';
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

const families = perVersion((entries) => familiesOf([...entries.values()]));
const asShown = new WeakMap<readonly Entry[], Entry[]>();

/** *Dát*, *dát se* and *dát si* are all entries of *dát*, and so are those of a lemma that is joined to it. */
export function entriesOf(lemma: string, state = useWork.getState()): Entry[] {
  const family = families(state).get(lemma) ?? [];
  return getOrAdd(asShown, family, () => withDistinctIds(family.toSorted(compareEntries)));
}

export function useEntriesOf(lemma: string): Entry[] {
  return useWork(useShallow((state) => entriesOf(lemma, state)));
}

export function useLexemesOf(lemma: string): Lexeme[] {
  const entries = useEntriesOf(lemma);
  return useMemo(() => lexemesOf(entries), [entries]);
}

/** Those whose sentences are pooled with this one's. It comes first. */
export function lemmasOf(lemma: string, state = useWork.getState()): string[] {
  return [...new Set([lemma, ...entriesOf(lemma, state).map((entry) => entry.lemma)])];
}

export function useLemmasOf(lemma: string): string[] {
  return useWork(useShallow((state) => lemmasOf(lemma, state)));
}

export function useLemmasWithEntry(): ReadonlySet<string> {
  return useWork(lemmas);
}

export function useDoneLemmas(): ReadonlySet<string> {
  return useWork(doneLemmas);
}
