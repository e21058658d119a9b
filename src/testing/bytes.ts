import { cutIntoParts, readPart } from '../formats/corpus/corpus-file';

export async function* chunked(content: string | Uint8Array, size = 1 << 16) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function readCorpus(content: string | Uint8Array, chunkSize?: number) {
  const batches = [];
  for await (const part of cutIntoParts(chunked(content, chunkSize))) batches.push(readPart(part));
  return {
    sentences: batches.flatMap(({ sentences }) => sentences),
    problems: batches.flatMap(({ problems }) => problems),
  };
}

/** The platform decodes code pages but cannot encode them. */
export function encode(text: string, encoding: string) {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const table = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  return Uint8Array.from([...text], (character) => table.indexOf(character));
}
