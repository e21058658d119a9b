import { bytesOf, type Bytes, type Sliceable } from '../files/bytes';
import { memberBytes, type ZipMember } from '../files/zip';

/** A file that the user gave, or one inside it. With a Blob for content, it can go to a worker. */
export interface Source {
  /** With its folders, if it came in one: `pdt.zip/data/a.m.gz`. */
  readonly name: string;
  /** A stream, such as standard input, can be read only once. */
  readonly content: Sliceable | Bytes;
  /** Set if `content` is the zip that holds the file. */
  readonly member?: ZipMember;
}

/** `onBytes` counts the bytes as stored: up to `sizeOf` the source, or all of a stream's. */
export function openSource({ content, member }: Source, onBytes?: (count: number) => void): Bytes {
  if (!('slice' in content)) return onBytes ? counted(content, onBytes) : content;
  return member ? memberBytes(content, member, onBytes) : bytesOf(content, onBytes);
}

async function* counted(bytes: Bytes, onBytes: (count: number) => void): Bytes {
  for await (const chunk of bytes) {
    onBytes(chunk.length);
    yield chunk;
  }
}

/** As stored; 0 for a stream. */
export function sizeOf({ content, member }: Source): number {
  return member?.packedSize ?? ('size' in content ? content.size : 0);
}
