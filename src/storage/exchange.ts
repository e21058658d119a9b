import type { Exchanged } from '../lexicon/ancestry';
import type { Entry } from '../lexicon/entry';
import { compareEntries } from '../lexicon/order';
import { db } from './database';

/** The versions of entries that went to colleagues or came from them, oldest first. */
export function loadArchive(): Promise<Exchanged[]> {
  return db.exchanged.toArray();
}

export async function addToArchive(versions: readonly Exchanged[]): Promise<void> {
  await db.transaction('rw', db.exchanged, () => db.exchanged.bulkAdd(versions));
}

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
