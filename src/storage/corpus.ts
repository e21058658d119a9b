import type { Block } from '../corpus/block';
import type { Problem } from '../formats/problem';
import { db } from './database';

/** Its row is written after all its blocks, so a file is either whole or not there. */
export interface CorpusFile {
  readonly id: string;
  /** Unique within the project; examples cite it. */
  readonly name: string;
  readonly addedAt: number;
  /** Of the decoded text, to notice the same file under another name. */
  readonly fingerprint: string;
  readonly format: string;
  readonly encoding: string;
  readonly blocks: readonly string[];
  readonly sentences: number;
  readonly words: number;
  readonly withTrees: number;
  readonly layers: readonly string[];
  readonly skipped: number;
  readonly repaired: number;
  /** The first `MAX_PROBLEMS` of those. */
  readonly problems: readonly Problem[];
  /** Set for a frame table. Its sentences are then its examples. */
  readonly table?: { readonly occurrences: number; readonly verbs: number };
}

/** What reading a file finds out. */
export type FileContents = Omit<CorpusFile, 'id' | 'name' | 'addedAt'>;

export const MAX_PROBLEMS = 1000;

export interface BlockRow {
  readonly id: string;
  readonly block: Block;
  /** Its nouns have no case, so slots are named by relation. */
  readonly caseless: boolean;
  /** Of a frame table, as JSON of `StoredRow`s. They are counted, and the sentences are not. */
  readonly tableRows?: string;
}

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

export async function addFile(file: CorpusFile): Promise<void> {
  await db.files.add(file);
}

/** Its blocks stay until no results refer to them; see `collectGarbage`. */
export async function removeFile(id: string): Promise<void> {
  await db.files.delete(id);
}
