import type { Tree } from '../corpus/tree';
import { db } from './database';

/** Another parser's output, kept to be compared with the corpus and not part of it. */
export interface OutsideParse {
  readonly name: string;
  /** By `pairingKeyOf`. */
  readonly trees: ReadonlyMap<string, Tree>;
}

export function listOutsideParses(): Promise<string[]> {
  return db.outsideParses.toCollection().primaryKeys();
}

export async function removeOutsideParse(name: string): Promise<void> {
  await db.outsideParses.delete(name);
}
