import { fingerprint } from '../corpus/fingerprint';
import { db } from './database';

/** A model of the statistical parser, as its file would have it. */
export interface ModelRow {
  /** Made of the text, so a grammar that names it changes whenever its weights do. */
  readonly name: string;
  readonly text: string;
}

/** Returns its name. */
export async function storeModel(text: string): Promise<string> {
  const name = `m-${fingerprint(text)}`;
  await db.models.put({ name, text });
  return name;
}

export async function loadModel(name: string): Promise<Uint8Array | undefined> {
  const row = await db.models.get(name);
  return row && new TextEncoder().encode(row.text);
}
