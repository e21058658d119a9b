import type { Entry } from '../../lexicon/entries/entry';
import { referenceEntries } from '../../storage/reference';
import { useLoaded } from '../components/useLoaded';
import { useLemmasOf } from '../stores/entries';
import { usePreferences } from '../stores/preferences';

/** Those of the lemma and of its partners. Undefined while they load, and if there is no reference. */
export function useReferenceEntries(lemma: string): Entry[] | undefined {
  const name = usePreferences((state) => state.referenceName);
  const lemmas = useLemmasOf(lemma);
  return useLoaded(async () => (name ? referenceEntries(lemmas) : undefined), [lemmas, name]).value;
}
