import { Recent } from '../common/recent';
import { BlockReader } from '../corpus/block';
import { resolve, type Resolved, type Verdict } from '../pipeline/resolve';
import { loadBlock } from '../storage/corpus';
import { correctionsFor } from '../storage/corrections';
import { db } from '../storage/database';
import type { Summary } from '../storage/rows';

// What is stored under a key never changes, so nothing here goes stale.
const BLOCKS = 100;
const readers = new Recent<BlockReader>(BLOCKS);
const verdicts = new Recent<readonly Verdict[]>(BLOCKS);

export function readerOf(block: string): Promise<BlockReader> {
  return readers.get(block, async () => new BlockReader((await loadBlock(block)).block));
}

/** A frame table's examples may have a parser's trees, so only a reviewer's count as right there. */
export async function hasTrustedTrees(block: string): Promise<boolean> {
  return !(await loadBlock(block)).tableRows;
}

export function verdictsOf(block: string, key: string): Promise<readonly Verdict[]> {
  return verdicts.get(`${block} ${key}`, async () => {
    const row = await db.verdicts.get([block, key]);
    if (!row) throw new Error('These results have been replaced by a newer run.');
    return row.verdicts;
  });
}

/** Every sentence of the block, with the tree that the run gave it. */
export async function resolvedIn(block: string, { keys, recipe }: Summary): Promise<Resolved[]> {
  const sentences = (await readerOf(block)).all();
  const judged = await verdictsOf(block, keys.trees);
  const corrections = await correctionsFor(sentences);
  return sentences.map((each, i) =>
    resolve(each, judged[i]!, corrections[i], recipe.settings.trees),
  );
}
