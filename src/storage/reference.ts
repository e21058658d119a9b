import type { Entry } from '../lexicon/entries/entry';
import { compareEntries } from '../lexicon/entries/order';
import { db } from './database';

/** With no entries, there is no reference dictionary any more. */
export async function replaceReference(name: string, entries: readonly Entry[]): Promise<void> {
  await db.transaction('rw', db.reference, db.preferences, async () => {
    await db.reference.clear();
    await db.reference.bulkPut(entries);
    await db.preferences.put({ name: 'referenceName', value: name });
  });
}

export async function referenceEntries(lemmas: readonly string[]): Promise<Entry[]> {
  return (await db.reference.where('lemma').anyOf(lemmas).toArray()).sort(compareEntries);
}
