import { transfer } from 'comlink';
import { packBlock } from '../../corpus/block';
import { layersOf } from '../../corpus/layers';
import { hasTree } from '../../corpus/tree';
import { FORMATS, type ImportOptions } from '../../formats/corpus/corpus-file';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { partsOf, readPart, withOwnBytes, type Part } from '../../formats/corpus/read-input';
import type { Problem } from '../../formats/problem';
import { fromUtf8 } from '../../formats/utf8';
import { lacksCase } from '../../frames/slot';
import { fingerprint, fingerprintOfBytes } from '../../corpus/fingerprint';
import { MAX_PROBLEMS, storeBlock, type FileContents } from '../../storage/corpus';

/** Hands over the input's parts, each with how many bytes have been read, as fast as they are taken. */
export async function cutInput(
  input: CorpusInput,
  options: ImportOptions,
  take: (part: Part, bytesRead: number) => Promise<void>,
): Promise<void> {
  let bytesRead = 0;
  for await (const part of partsOf(input, options, { onBytes: (count) => (bytesRead += count) })) {
    const movable = withOwnBytes(part);
    await take(transfer(movable, [movable.bytes.buffer]), bytesRead);
  }
}

/** Stores it as the file's block of that number, and says what it adds to the file's row. */
export async function importPart(
  part: Part,
  options: ImportOptions,
  fileId: string,
  number: number,
): Promise<FileContents> {
  const { sentences, problems } = readPart(part, options);
  const id = `${fileId}/${number}`;
  await storeBlock({ id, block: packBlock(sentences), caseless: lacksCase(sentences) });
  const count = (wanted: Problem['outcome']) =>
    problems.filter(({ outcome }) => outcome === wanted).length;
  return {
    // Version 0.1 stored that of the text, and a file of one part is still known by it.
    fingerprint: number === 0 ? fingerprint(fromUtf8(part.bytes)) : fingerprintOfBytes(part.bytes),
    format: FORMATS[part.format].title,
    encoding: part.encoding,
    blocks: [id],
    sentences: sentences.length,
    words: sentences.reduce((sum, { words }) => sum + words.length, 0),
    withTrees: sentences.filter(hasTree).length,
    layers: [...layersOf(sentences)],
    skipped: count('skipped'),
    repaired: count('repaired'),
    problems: problems.slice(0, MAX_PROBLEMS),
  };
}
