import { createReadStream } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import type { Bytes, Sliceable } from '../../formats/files/bytes';
import type { Source } from '../../formats/corpus/source';
import { InputError, locate } from '../../formats/problem';
import { readText } from '../../formats/files/text';
import { complain, Failure, WRONG_CALL } from '../output/output';

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

export function displayName(file: string): string {
  return file === '-' ? '(standard input)' : file;
}

/** Runs `read` on the file's bytes, and names the file in whatever goes wrong with it. */
export function withFile<T>(file: string, read: (bytes: Bytes) => Promise<T>): Promise<T> {
  return naming(displayName(file), () =>
    read(file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 })),
  );
}

export async function naming<T>(name: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) {
      throw new Failure(`${locate(error.file ?? name, error.line)}: ${error.message}`);
    }
    const cause = systemCause(error);
    throw cause ? new Failure(`${name}: ${cause}`) : error;
  }
}

/** Like `naming`, but the command goes on. Returns whether the work succeeded. */
export async function reporting(name: string, work: () => Promise<void>): Promise<boolean> {
  try {
    await naming(name, work);
    return true;
  } catch (error) {
    // A wrong call would be as wrong for the next file.
    if (!(error instanceof Failure) || error.status === WRONG_CALL) throw error;
    complain(error.message, error.status);
    return false;
  }
}

function systemCause(error: unknown): string | undefined {
  const { code = '', syscall = '', message } = error as NodeJS.ErrnoException;
  return /^(open|read|stat|scandir)$/.test(syscall) ? (SYSTEM_CAUSES[code] ?? message) : undefined;
}

const keptStreams = new Map<string, Blob>();

/** Reads those of the paths that can be read only once, such as standard input, into memory. */
export async function keepStreams(paths: readonly string[]): Promise<void> {
  for (const path of new Set(paths.length > 0 ? paths : ['-'])) {
    const status = path === '-' ? undefined : await stat(path).catch(() => null);
    if (status === null || status?.isFile() || status?.isDirectory()) continue;
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    await withFile(path, async (bytes) => {
      for await (const chunk of bytes) chunks.push(new Uint8Array(chunk));
    });
    keptStreams.set(path, new Blob(chunks));
  }
}

/** The file, or all the files in the folder and below it, by name. Hidden ones are passed over. */
export async function sourcesAt(path: string): Promise<Source[]> {
  const kept = keptStreams.get(path);
  if (kept) return [{ name: displayName(path), content: kept }];
  if (path === '-') return [{ name: displayName(path), content: process.stdin }];
  const name = path.replaceAll(sep, '/');
  const status = await stat(path);
  if (status.isFile()) return [{ name, content: fileSlice(path, 0, status.size) }];
  if (!status.isDirectory()) return [{ name, content: createReadStream(path) }];

  const entries = await readdir(path, { withFileTypes: true });
  const sources: Source[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith('.')) continue;
    const inner = join(path, entry.name);
    // A link to a folder could lead in a circle.
    const isFile = (await stat(inner).catch(() => undefined))?.isFile();
    if (isFile || entry.isDirectory())
      for (const each of await sourcesAt(inner)) sources.push(each);
  }
  return sources;
}

/** The file is open only while it is read, so a folder may hold any number of them. */
function fileSlice(path: string, from: number, to: number): Sliceable {
  const size = Math.max(to - from, 0);
  return {
    size,
    slice: (start, end) => fileSlice(path, from + start, Math.min(from + end, to)),
    async arrayBuffer() {
      if (size === 0) return new ArrayBuffer(0);
      let file;
      try {
        file = await open(path);
        const bytes = Buffer.allocUnsafeSlow(size);
        const { bytesRead } = await file.read(bytes, 0, size, from);
        return bytesRead === size ? bytes.buffer : bytes.buffer.slice(0, bytesRead);
      } catch (error) {
        const cause = systemCause(error);
        throw cause ? new InputError(cause) : error;
      } finally {
        await file?.close();
      }
    },
  };
}

export function readTextFile(file: string): Promise<string> {
  return withFile(file, readText);
}
