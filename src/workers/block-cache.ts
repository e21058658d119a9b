import { BlockReader } from '../corpus/block';
import type { Verdict } from '../pipeline/resolve';
import { loadBlock } from '../storage/corpus';
import { db } from '../storage/database';

const CAPACITY = 128;

/** Oldest first. What is stored under a key never changes, so nothing here goes stale. */
const loaded = new Map<string, Promise<unknown>>();

function cached<T>(key: string, load: () => Promise<T>): Promise<T> {
  const value = (loaded.get(key) as Promise<T> | undefined) ?? load();
  loaded.delete(key);
  loaded.set(key, value);
  if (loaded.size > CAPACITY) loaded.delete(loaded.keys().next().value!);
  value.catch(() => loaded.delete(key));
  return value;
}

export function readerOf(block: string): Promise<BlockReader> {
  return cached(block, async () => new BlockReader((await loadBlock(block)).block));
}

export function verdictsOf(block: string, key: string): Promise<readonly Verdict[]> {
  return cached(`${block} ${key}`, async () => {
    const row = await db.verdicts.get([block, key]);
    if (!row) throw new Error('These results have been replaced by a newer run.');
    return row.verdicts;
  });
}
