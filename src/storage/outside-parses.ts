import { db } from './database';

export function listOutsideParses(): Promise<string[]> {
  return db.outsideParses.toCollection().primaryKeys();
}

export async function removeOutsideParse(name: string): Promise<void> {
  await db.outsideParses.delete(name);
}
