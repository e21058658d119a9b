import { BlockReader } from '../corpus/block';
import { resolve, type Resolved, type Verdict } from '../pipeline/resolve';
import { loadBlock } from '../storage/corpus';
import { correctionsFor } from '../storage/corrections';
import { db } from '../storage/database';
import type { Summary } from '../storage/rows';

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

/** A frame table's examples may have a parser's trees, so only a reviewer's count as right there. */
export function hasTrustedTrees(block: string): Promise<boolean> {
  return cached(`${block} trusted`, async () => !(await loadBlock(block)).tableRows);
}

export function verdictsOf(block: string, key: string): Promise<readonly Verdict[]> {
  return cached(`${block} ${key}`, async () => {
    const row = await db.verdicts.get([block, key]);
    if (!row) throw new Error('These results have been replaced by a newer run.');
    return row.verdicts;
  });
}

/** Every sentence of the block, with the tree that the run gave it. */
export async function resolvedIn(block: string, { keys, recipe }: Summary): Promise<Resolved[]> {
  const sentences = (await readerOf(block)).all();
  const verdicts = await verdictsOf(block, keys.trees);
  const corrections = await correctionsFor(sentences);
  return sentences.map((each, i) =>
    resolve(each, verdicts[i]!, corrections[i], recipe.settings.trees),
  );
}
