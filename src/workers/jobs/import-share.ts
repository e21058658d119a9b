import { packBlock } from '../../corpus/block';
import { layersOf } from '../../corpus/layers';
import { hasTree } from '../../corpus/tree';
import { bytesOf } from '../../formats/bytes';
import { cutIntoParts, FORMATS, readPart } from '../../formats/corpus/corpus-file';
import { lacksCase } from '../../frames/slot';
import { fingerprint } from '../../pipeline/fingerprint';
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
  file: Blob,
  fileId: string,
  [share, shares]: readonly [number, number],
  onBytes: (count: number) => void,
): Promise<StoredPart[]> {
  const stored: StoredPart[] = [];
  let number = -1;
  for await (const part of cutIntoParts(bytesOf(file, onBytes))) {
    if (++number % shares !== share) continue;
    const { sentences, problems } = readPart(part);
    const id = `${fileId}/${number}`;
    await storeBlock({ id, block: packBlock(sentences), caseless: lacksCase(sentences) });
    const skipped = problems.filter(({ outcome }) => outcome === 'skipped').length;
    stored.push({
      number,
      fingerprint: fingerprint(part.text),
      format: FORMATS[part.format].title,
      encoding: part.encoding,
      blocks: [id],
      sentences: sentences.length,
      words: sentences.reduce((sum, { words }) => sum + words.length, 0),
      withTrees: sentences.filter(hasTree).length,
      layers: [...layersOf(sentences)],
      skipped,
      repaired: problems.length - skipped,
      problems: problems.slice(0, MAX_PROBLEMS),
    });
  }
  return stored;
}
