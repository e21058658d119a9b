import { createReadStream } from 'node:fs';
import type { Bytes } from '../formats/bytes';
import { InputError, locate } from '../formats/problem';
import { readText } from '../formats/text';
import { Failure } from './output';

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

export function displayName(file: string): string {
  return file === '-' ? '(standard input)' : file;
}

/** Runs `read` on the file's bytes, and names the file in whatever goes wrong with it. */
export async function withFile<T>(file: string, read: (bytes: Bytes) => Promise<T>): Promise<T> {
  try {
    return await read(
      file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 }),
    );
  } catch (error) {
    if (error instanceof InputError) {
      throw new Failure(`${locate(displayName(file), error.line)}: ${error.message}`);
    }
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (syscall !== 'open' && syscall !== 'read') throw error;
    throw new Failure(`${displayName(file)}: ${SYSTEM_CAUSES[code ?? ''] ?? message}`);
  }
}

export function readTextFile(file: string): Promise<string> {
  return withFile(file, readText);
}
