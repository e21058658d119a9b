import { Inflate } from 'fflate';
import { bytesOf, inflated, peek, refuseBomb, type Bytes, type Sliceable } from './bytes';
import { crc32 } from './crc32';
import { InputError } from '../problem';

// Members are found through the directory at the zip's end, so that any one of them can be
// streamed without the others. fflate's own readers need the whole archive.

export const MAX_MEMBERS = 100_000;
/** For an archive that arrives as a stream or gzipped, and so has to be held in memory. */
const MAX_HELD_BYTES = 1 << 29;

/** Where a file lies in its zip, as plain data. */
export interface ZipMember {
  readonly path: string;
  readonly offset: number;
  readonly packedSize: number;
  readonly size: number;
  readonly method: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
}

const [STORED, DEFLATED] = [0, 8];
const IS_UTF8 = 1 << 11;
const SEE_ZIP64 = 0xffffffff;
const damaged = () => new InputError('The zip archive is damaged or cut short.');

export function isZip([p, k, third, fourth]: Uint8Array): boolean {
  return p === 0x50 && k === 0x4b && (third === 3 || third === 5) && fourth === third + 1;
}

/** What archivers and publishers put beside the data. */
export function isPackaging(path: string): boolean {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return (
    /(^|\/)(__MACOSX|\.git)\//.test(path) ||
    /^(\._.*|\.DS_Store|\.git\w+|Thumbs\.db|desktop\.ini|stats\.xml|eval\.log)$/i.test(name) ||
    /^(read_?me|licen[cs]e|copying|contributing|changelog)(\.(txt|html|rst|pdf))?$/i.test(name) ||
    /\.(md|dtd|doctype)$/i.test(name)
  );
}

/** The upper half of code page 852, which no browser decodes. Czech Windows names the files of a zip in it. */
const CENTRAL_EUROPEAN =
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0';

/** Other systems write UTF-8 without saying so, and a name in a code page is hardly ever valid as that. */
export function fileName(bytes: Uint8Array, isUtf8 = false): string {
  const name = new TextDecoder().decode(bytes);
  if (isUtf8 || !name.includes('\ufffd')) return name.normalize();
  return Array.from(
    bytes,
    (byte) => CENTRAL_EUROPEAN[byte - 0x80] ?? String.fromCharCode(byte),
  ).join('');
}

export async function listZip(zip: Sliceable): Promise<ZipMember[]> {
  let members: ZipMember[];
  try {
    members = await readDirectory(zip);
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
  if (members.some(({ path }) => path === '[Content_Types].xml' || path === 'mimetype')) {
    throw new InputError('This is an office document. Save its content as plain text.');
  }
  const unpackedSize = members.reduce((sum, { size }) => sum + size, 0);
  refuseBomb(zip.size, unpackedSize);
  return members.filter(({ path }) => !path.endsWith('/'));
}

async function readDirectory(zip: Sliceable): Promise<ZipMember[]> {
  // The last record is 22 bytes and a comment; Zip64 puts a pointer of 20 bytes before it.
  const tail = await view(zip, Math.max(zip.size - 0xffff - 42, 0), zip.size);
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== 0x06054b50) end--;
  let [count, start] = [tail.getUint16(end + 10, true), tail.getUint32(end + 16, true)];
  let length = tail.getUint32(end + 12, true);
  if (end >= 20 && tail.getUint32(end - 20, true) === 0x07064b50) {
    const at = long(tail, end - 12);
    const record = await view(zip, at, at + 56);
    [count, length, start] = [long(record, 32), long(record, 40), long(record, 48)];
  }
  if (count > MAX_MEMBERS) {
    throw new InputError(`The zip archive has more than ${MAX_MEMBERS} files.`);
  }

  const directory = await view(zip, start, start + length);
  const members: ZipMember[] = [];
  for (let at = 0; at < length;) {
    const short = (field: number) => directory.getUint16(at + field, true);
    if (directory.getUint32(at, true) !== 0x02014b50) throw damaged();
    const extrasEnd = 46 + short(28) + short(30);
    let extra = 46 + short(28);
    while (extra + 4 <= extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    const number = (field: number) => {
      const value = directory.getUint32(at + field, true);
      return value === SEE_ZIP64 ? long(directory, at + (extra += 8) - 4) : value;
    };
    const name = new Uint8Array(directory.buffer, at + 46, short(28));
    members.push({
      path: fileName(name, (short(8) & IS_UTF8) !== 0).replaceAll('\\', '/'),
      // Zip64 lists these three in this order.
      size: number(24),
      packedSize: number(20),
      offset: number(42),
      method: short(10),
      crc: directory.getUint32(at + 16, true),
      isEncrypted: (short(8) & 1) === 1,
    });
    at += extrasEnd + short(32);
  }
  return members;
}

export async function* memberBytes(
  zip: Sliceable,
  member: ZipMember,
  onBytes?: (count: number) => void,
): Bytes {
  const { offset, packedSize, method } = member;
  if (member.isEncrypted) throw new InputError('The file has a password. Unpack it first.');
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError('The zip archive uses a rare compression. Unpack it first.');
  }
  const header = await view(zip, offset, offset + 30);
  if (header.byteLength < 30 || header.getUint32(0, true) !== 0x04034b50) throw damaged();
  const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const packed = bytesOf(zip.slice(start, start + packedSize), onBytes);
  const chunks =
    method === STORED ? packed : inflated(packed, (take) => new Inflate(take), damaged);
  let [size, crc] = [0, 0];
  for await (const chunk of chunks) {
    if ((size += chunk.length) > member.size) throw damaged();
    crc = crc32(chunk, crc);
    yield chunk;
  }
  if (crc !== member.crc) throw damaged();
}

/** The one file in a zip, where a single file is due. Any other bytes pass as they are. */
export async function unzipped(bytes: Bytes): Promise<Bytes> {
  const [head, all] = await peek(bytes, 4);
  if (!isZip(head)) return all;
  const zip = await held(all);
  const members = (await listZip(zip)).filter(({ path }) => !isPackaging(path));
  if (members.length === 1) return memberBytes(zip, members[0]!);
  throw new InputError(`This zip archive holds ${members.length} files. Unpack it first.`);
}

export async function held(zip: Bytes): Promise<Blob> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of zip) {
    if ((size += chunk.length) > MAX_HELD_BYTES) {
      throw new InputError(`The archive is over ${MAX_HELD_BYTES >> 20} MB. Unpack it first.`);
    }
    chunks.push(new Uint8Array(chunk));
  }
  return new Blob(chunks);
}

async function view(zip: Sliceable, start: number, end: number): Promise<DataView> {
  return new DataView(await zip.slice(start, end).arrayBuffer());
}

function long(data: DataView, at: number): number {
  return Number(data.getBigUint64(at, true));
}
