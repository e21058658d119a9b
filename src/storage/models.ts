import { fingerprint } from '../corpus/fingerprint';
import { toUtf8 } from '../formats/files/utf8';
import { db } from './database';
import { loadSummary } from './results';
import type { ModelRow } from './rows';

/** Returns its name. */
export async function storeModel(text: string): Promise<string> {
  const name = `m-${fingerprint(text)}`;
  await db.models.put({ name, text });
  return name;
}

export async function loadModel(name: string): Promise<Uint8Array | undefined> {
  const row = await db.models.get(name);
  return row && toUtf8(row.text);
}

interface ModelUse extends ModelRow {
  /** The grammars that name it, and the parser of the present frames if it did when they were made. */
  readonly grammars: readonly string[];
}

export async function listModels(): Promise<ModelUse[]> {
  const recipe = (await loadSummary())?.recipe;
  const sources = [
    ...(await db.grammars.toArray()).map(({ name, source }) => [name, source] as const),
    ...(recipe?.library.grammars.filter(([name]) => name === recipe.settings.trees.parser) ?? []),
  ];
  return (await db.models.toArray()).map((model) => {
    const naming = sources.filter(([, source]) => source.includes(`"${model.name}"`));
    return { ...model, grammars: [...new Set(naming.map(([name]) => name))] };
  });
}

/** There is no undo, so one that is in use is refused, even if only another tab knows of that. */
export function deleteModel(name: string): Promise<void> {
  return db.transaction('rw', db.models, db.grammars, db.summaries, async () => {
    const user = (await listModels()).find((model) => model.name === name)?.grammars[0];
    if (user !== undefined) throw new Error(`${user} uses it.`);
    await db.models.delete(name);
  });
}
