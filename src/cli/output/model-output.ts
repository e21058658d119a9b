import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Failure, WRONG_CALL } from './output';

/** Before the long work, and so that a slip such as `--out *.conllu` costs no treebank. */
export async function checkTarget(
  file: string,
  isModel: (text: string) => boolean,
  kind: string,
): Promise<void> {
  try {
    accessSync(dirname(file), constants.W_OK);
    if (!existsSync(file)) return;
    const status = statSync(file);
    if (status.isFile() && (status.size === 0 || isModel(await readFile(file, 'utf8')))) return;
  } catch {
    throw new Failure(`${file}: Its folder is missing, or you may not write there.`, WRONG_CALL);
  }
  throw new Failure(`${file}: This exists and is no ${kind}, so it is not replaced.`, WRONG_CALL);
}

/** An older model stays whole until the new one is. */
export async function replaceFile(file: string, text: string): Promise<void> {
  const draft = `${file}.${process.pid}.part`;
  try {
    await writeFile(draft, text);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw new Failure(`${file}: It cannot be written: ${(error as Error).message}`);
  }
}
