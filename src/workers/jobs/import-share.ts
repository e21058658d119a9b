import { packBlock } from '../../corpus/block';
import { layersOf } from '../../corpus/layers';
import { hasTree } from '../../corpus/tree';
import { FORMATS, type ImportOptions } from '../../formats/corpus/corpus-file';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { partsOf, readPart } from '../../formats/corpus/read-input';
import type { Problem } from '../../formats/problem';
import { fromUtf8 } from '../../formats/utf8';
import { lacksCase } from '../../frames/slot';
import { fingerprint, fingerprintOfBytes } from '../../corpus/fingerprint';
import { MAX_PROBLEMS, storeBlock, type CorpusFile } from '../../storage/corpus';

/** What one part of a file adds to the file's row. */
export interface StoredPart extends Omit<CorpusFile, 'id' | 'name' | 'addedAt'> {
  readonly number: number;
}

/**
 * Stores every `shares`th part of the file as a block. Each worker cuts the whole file for itself,
 * which is far cheaper than reading it, and saves passing the text between threads.
 */
export async function importShare(
  input: CorpusInput,
  options: ImportOptions,
  fileId: string,
  [share, shares]: readonly [number, number],
  onBytes: (count: number) => void,
): Promise<StoredPart[]> {
  const stored: StoredPart[] = [];
  let number = -1;
  for await (const part of partsOf(input, options, { onBytes })) {
    if (++number % shares !== share) continue;
    const { sentences, problems } = readPart(part, options);
    const id = `${fileId}/${number}`;
    await storeBlock({ id, block: packBlock(sentences), caseless: lacksCase(sentences) });
    const count = (wanted: Problem['outcome']) =>
      problems.filter(({ outcome }) => outcome === wanted).length;
    stored.push({
      number,
      // Version 0.1 stored that of the text, and a file of one part is still known by it.
      fingerprint:
        number === 0 ? fingerprint(fromUtf8(part.bytes)) : fingerprintOfBytes(part.bytes),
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
    });
  }
  return stored;
}
