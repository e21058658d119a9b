import type { Sliceable } from './bytes';
import { InputError } from '../problem';
import { fileName, MAX_MEMBERS } from './zip';

// A file is a slice of its archive. The libraries copy each one, or need Node's streams.

const BLOCK = 512;
const MAX_NAME_BYTES = 1 << 16;
const damaged = () => new InputError('The tar archive is damaged or cut short.');

export function isTar(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(257, 262)) === 'ustar';
}

/** Its ordinary files. Links, folders and devices are left out. */
export async function listTar(tar: Sliceable): Promise<{ path: string; content: Sliceable }[]> {
  const read = async (start: number, length: number) =>
    new Uint8Array(await tar.slice(start, start + length).arrayBuffer());
  const files: { path: string; content: Sliceable }[] = [];
  let longName: string | undefined;
  for (let at = 0, count = 0; at < tar.size; count++) {
    if (count > MAX_MEMBERS)
      throw new InputError(`The tar archive has more than ${MAX_MEMBERS} files.`);
    const header = await read(at, BLOCK);
    if (header.every((byte) => byte === 0)) break;
    const field = (start: number, length: number) => textOf(header.subarray(start, start + length));
    const [size, kind, start] = [parseInt(field(124, 12), 8), field(156, 1), at + BLOCK];
    const sum = header.reduce((total, byte, i) => total + (i >= 148 && i < 156 ? 0x20 : byte), 0);
    if (sum !== parseInt(field(148, 8), 8) || !(size >= 0 && start + size <= tar.size))
      throw damaged();
    if (kind === 'L' || kind === 'x') {
      // GNU's and POSIX's ways to give the next file a longer name.
      const text = textOf(await read(start, Math.min(size, MAX_NAME_BYTES)));
      longName = kind === 'L' ? text : /^\d+ path=(.*)$/m.exec(text)?.[1];
    } else {
      const folder = header[262] === 0 ? field(345, 155) : '';
      const path = longName ?? [folder, field(0, 100)].filter(Boolean).join('/');
      if (kind === '0' || kind === '')
        files.push({ path: path.replace(/^\.?\//, ''), content: tar.slice(start, start + size) });
      longName = undefined;
    }
    at = start + Math.ceil(size / BLOCK) * BLOCK;
  }
  return files;
}

function textOf(bytes: Uint8Array): string {
  return fileName(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes);
}
