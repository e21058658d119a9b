import { Gunzip } from 'fflate';
import { crc32 } from './crc32';
import { joinBytes } from './encoding';
import { InputError } from '../problem';

export type Bytes = AsyncIterable<Uint8Array>;

/** What is needed of a Blob, so that a file on disk can stand for one. */
export interface Sliceable {
  readonly size: number;
  slice(start: number, end: number): Sliceable;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Corpora shrink by ten or twenty times. Small files are let off, as they can do no harm. */
const MAX_RATIO = 250;
const HARMLESS_BYTES = 1 << 26;

const GZIP = '\x1f\x8b';

const UNREADABLE_KINDS = [
  ['%PDF', 'This is a PDF. Export its text, tag it (with UDPipe, say), and bring the CoNLL-U.'],
  ['PK\x03\x04', 'This is a zip archive or an office document. Bring the corpus files inside it.'],
  ['7z\xbc\xaf', 'This is a 7-Zip archive. Unpack it first, or use zip.'],
  ['Rar!\x1a', 'This is a RAR archive. Unpack it first, or use zip.'],
  ['\x28\xb5\x2f\xfd', 'This is compressed with Zstandard. Unpack it first, or use gzip.'],
  ['\xd0\xcf\x11\xe0', 'This is an office document. Save its content as plain text.'],
  ['BZh91AY', 'This is compressed with bzip2. Unpack it first, or use gzip.'],
  ['\xfd7zXZ', 'This is compressed with xz. Unpack it first, or use gzip.'],
] as const;

/** Reads at least `size` bytes ahead, and gives back a stream that still starts with them. */
export async function peek(bytes: Bytes, size: number): Promise<[head: Uint8Array, all: Bytes]> {
  const iterator = bytes[Symbol.asyncIterator]();
  const chunks: Uint8Array[] = [];
  for (let length = 0; length < size;) {
    const next = await iterator.next();
    if (next.done) break;
    chunks.push(next.value);
    length += next.value.length;
  }
  const head = joinBytes(chunks);
  return [head, prepend(head, iterator)];
}

export async function* prepend(head: Uint8Array, rest: AsyncIterator<Uint8Array>): Bytes {
  yield head;
  yield* { [Symbol.asyncIterator]: () => rest };
}

/** The file's content, whatever its name says about compression. */
export async function unpacked(bytes: Bytes): Promise<Bytes> {
  const [head, all] = await peek(bytes, 8);
  const start = String.fromCharCode(...head.subarray(0, 8));
  const unreadable = UNREADABLE_KINDS.find(([magic]) => start.startsWith(magic));
  if (unreadable) throw new InputError(unreadable[1]);
  const damaged = () => new InputError('The gzip data is damaged or cut short.');
  return start.startsWith(GZIP) ? inflated(all, checkedGunzip, damaged) : all;
}

/** fflate ignores the checksum that ends each member, so a damaged byte could pass for text. */
function checkedGunzip(take: (chunk: Uint8Array) => void): Pick<Gunzip, 'push'> {
  // A member is known to have ended only after the next one's header, which may be 64 kB long.
  const LOOK_BACK = 1 << 17;
  let recent: Uint8Array = new Uint8Array();
  let [pushed, crc] = [0, 0];
  const stream = new Gunzip((chunk) => {
    crc = crc32(chunk, crc);
    take(chunk);
  });
  const endMember = (end: number) => {
    const trailer = recent.length - (pushed - end) - 8;
    const stored = new DataView(recent.buffer, recent.byteOffset).getUint32(trailer, true);
    if (stored !== crc) throw new Error('Wrong checksum');
    crc = 0;
  };
  stream.onmember = endMember;
  return {
    push(piece, isLast) {
      recent = joinBytes([recent.subarray(-LOOK_BACK), piece]);
      pushed += piece.length;
      stream.push(piece, isLast);
      if (isLast) endMember(pushed);
    },
  };
}

export function refuseBomb(packedSize: number, size: number): void {
  if (size > HARMLESS_BYTES && size > MAX_RATIO * packedSize) {
    throw new InputError(
      `This unpacks to over ${MAX_RATIO} times its size. If that is right, unpack it first.`,
    );
  }
}

/** Fed in small pieces, so that highly compressed data cannot fill the memory at once. */
export async function* inflated(
  bytes: Bytes,
  start: (take: (chunk: Uint8Array) => void) => Pick<Gunzip, 'push'>,
  damaged: () => InputError,
): Bytes {
  const PIECE = 1 << 14;
  const ready: Uint8Array[] = [];
  let [packedSize, size] = [0, 0];
  const stream = start((chunk) => {
    ready.push(chunk);
    size += chunk.length;
  });
  const push = (piece: Uint8Array, isLast: boolean) => {
    try {
      stream.push(piece, isLast);
    } catch {
      throw damaged();
    }
    refuseBomb((packedSize += piece.length), size);
    return ready.splice(0);
  };
  for await (const chunk of bytes) {
    for (let at = 0; at < chunk.length; at += PIECE) {
      yield* push(chunk.subarray(at, at + PIECE), false);
    }
  }
  yield* push(new Uint8Array(), true);
}

export async function* bytesOf(blob: Sliceable, onBytes?: (count: number) => void): Bytes {
  const CHUNK = 1 << 20;
  const read = (at: number) => {
    const reading = blob.slice(at, at + CHUNK).arrayBuffer();
    // If the reader stops early, nobody waits for the chunk that was read ahead.
    reading.catch(() => undefined);
    return reading;
  };
  for (let at = 0, next = read(0); at < blob.size;) {
    const chunk = new Uint8Array(await next);
    if ((at += CHUNK) < blob.size) next = read(at);
    onBytes?.(chunk.length);
    yield chunk;
  }
}
