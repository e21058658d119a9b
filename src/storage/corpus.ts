import { db } from './database';
import type { BlockRow, CorpusFile } from './rows';

/** What reading a file finds out. */
export type FileContents = Omit<CorpusFile, 'id' | 'name' | 'addedAt'>;

export const MAX_PROBLEMS = 1000;

export async function listFiles(): Promise<CorpusFile[]> {
  return (await db.files.toArray()).sort((a, b) => a.addedAt - b.addedAt);
}

export async function loadBlock(id: string): Promise<BlockRow> {
  const row = await db.blocks.get(id);
  if (!row) throw new Error('These sentences have been removed from the corpus.');
  return row;
}

export async function storeBlock(row: BlockRow): Promise<void> {
  await db.blocks.put(row);
}

export async function addFile(file: CorpusFile, replaced?: CorpusFile): Promise<void> {
  await db.transaction('rw', db.files, async () => {
    if (replaced) await db.files.delete(replaced.id);
    await db.files.add(file);
  });
}

/** Its blocks stay until no results refer to them; see `collectGarbage`. */
export async function removeFile(id: string): Promise<void> {
  await db.files.delete(id);
}
