import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../formats/problem';
import { grammarOfModel } from '../../parsers/statistical/grammar';
import { isModel, ModelError, readModel } from '../../parsers/statistical/model';
import { naming } from './files';

/** If the file is a model, a grammar that parses with it. */
export function grammarForModel(file: string): Promise<string | undefined> {
  return naming(file, async () => {
    // A grammar may come through a pipe, which can be read only once.
    if (!(await stat(file)).isFile()) return undefined;
    const text = new TextDecoder().decode(await readFile(file));
    if (!isModel(text) && !file.endsWith('.model')) return undefined;
    try {
      return grammarOfModel(basename(file), readModel(text));
    } catch (error) {
      throw error instanceof ModelError ? new InputError(error.message) : error;
    }
  });
}
