import { fingerprint } from '../corpus/fingerprint';
import { db } from './database';

// A trained tagger is a row among the parser's models. Its name tells it from those, and gives its language.

const prefixFor = (language: string) => `tagger-${language}-`;

export function languageOfTagger(name: string): string | undefined {
  return /^tagger-(.+)-[^-]+$/.exec(name)?.[1];
}

/** Returns its name. */
export async function storeTagger(language: string, text: string): Promise<string> {
  const name = prefixFor(language) + fingerprint(text);
  await db.models.put({ name, text });
  return name;
}

/** The names of those for the language, the largest first, since that has learned most. */
export async function listTaggers(language: string): Promise<string[]> {
  const rows = await db.models.where('name').startsWith(prefixFor(language)).toArray();
  return rows.sort((a, b) => b.text.length - a.text.length).map(({ name }) => name);
}

export async function loadTagger(name: string): Promise<string> {
  const row = await db.models.get(name);
  if (!row) throw new Error(`The project has no tagger ${name}.`);
  return row.text;
}
