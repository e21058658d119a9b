import { MANUAL, selectLayer } from '../../corpus/layers';
import { asConllu, writeConllu } from '../../formats/corpus/conll/conllu-writer';
import { FORMATS } from '../../formats/corpus/corpus-file';
import { withCorrection } from '../../formats/trees/corrections';
import { coversAll } from '../../review/correction';
import { correctionsFor } from '../../storage/corrections';
import type { CorpusFile } from '../../storage/rows';
import { readerOf } from '../block-cache';

/** A file as CoNLL-U with the reviewed trees. In a CoNLL-U file, all else stays byte for byte. */
export async function exportCorrected({ blocks, format }: CorpusFile): Promise<Blob> {
  const parts: Blob[] = [];
  for (const block of blocks) {
    const sentences = (await readerOf(block)).all();
    const corrections = await correctionsFor(sentences);
    const texts = sentences.map((imported, i) => {
      const isNative = format === FORMATS.conllu.title;
      const words = corrections[i]?.words ?? [];
      const sentence = isNative ? imported : selectLayer(imported, MANUAL);
      const corrected = coversAll(sentence, words) ? withCorrection(sentence, words) : sentence;
      return writeConllu(isNative ? corrected : asConllu(corrected));
    });
    parts.push(new Blob(texts));
  }
  return new Blob(parts);
}
