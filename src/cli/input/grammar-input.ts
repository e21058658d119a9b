import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readFormList } from '../../formats/form-list';
import { readText } from '../../formats/files/text';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import type { UserLibrary } from '../../pipeline/library';
import { namesUsedBy } from '../../pipeline/uses';
import { readTextFile, withFile } from './files';
import { Failure, inform, WRONG_CALL } from '../output/output';

export const FORMS_HELP = 'forms for `backticks`: form, lemma and tag, separated by tabs';

/**
 * Reads the grammars that the names stand for, unless they are built in, and the files that those
 * use: `use "verbs"` is verbs.ax in the same folder. The `known` texts stand in for files.
 */
export async function readUserLibrary(
  names: readonly string[],
  formsFile: string | undefined,
  known: ReadonlyMap<string, string> = new Map(),
): Promise<UserLibrary> {
  const grammars = new Map<string, string>();
  async function add(name: string, file: string): Promise<void> {
    if (grammars.has(name) || BUILT_IN_GRAMMARS.has(name)) return;
    const source = known.get(name) ?? (await readTextFile(file));
    if (!source.trim()) inform(`${file}: The grammar is empty.`);
    grammars.set(name, source);
    for (const used of namesUsedBy(source)) {
      const neighbour = join(dirname(file), used.endsWith('.ax') ? used : `${used}.ax`);
      if (existsSync(neighbour)) await add(used, neighbour);
    }
  }
  for (const name of names) {
    if (!BUILT_IN_GRAMMARS.has(name) && !existsSync(name) && !/\.\w+$/.test(name)) {
      const builtIn = [...BUILT_IN_GRAMMARS.keys()].join(', ');
      throw new Failure(`"${name}" is neither a file nor one of ${builtIn}.`, WRONG_CALL);
    }
    await add(name, name);
  }
  return { grammars: [...grammars], forms: formsFile ? await readForms(formsFile) : '' };
}

function readForms(file: string): Promise<string> {
  return withFile(file, async (bytes) => {
    const text = await readText(bytes);
    readFormList(text);
    return text;
  });
}
