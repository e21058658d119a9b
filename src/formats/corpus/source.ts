import { bytesOf, type Bytes, type Sliceable } from '../bytes';
import { memberBytes, type ZipMember } from '../zip';

/** A file that the user gave, or one inside it. With a Blob for content, it can go to a worker. */
export interface Source {
  /** With its folders, if it came in one: `pdt.zip/data/a.m.gz`. */
  readonly name: string;
  /** A stream, such as standard input, can be read only once. */
  readonly content: Sliceable | Bytes;
  /** Set if `content` is the zip that holds the file. */
  readonly member?: ZipMember;
}

/** `onBytes` counts up to `sizeOf` the source. */
export function openSource({ content, member }: Source, onBytes?: (count: number) => void): Bytes {
  if (!('slice' in content)) return content;
  return member ? memberBytes(content, member, onBytes) : bytesOf(content, onBytes);
}

/** As stored; 0 for a stream. */
export function sizeOf({ content, member }: Source): number {
  return member?.packedSize ?? ('size' in content ? content.size : 0);
}
