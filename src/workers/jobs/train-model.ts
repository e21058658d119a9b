import { MANUAL, selectLayer } from '../../corpus/layers';
import { importedTree } from '../../corpus/tree';
import { GrammarError } from '../../pipeline/grammar-error';
import { type UserLibrary } from '../../pipeline/library';
import { coversAll, underWords } from '../../review/correction';
import { correctionsFor } from '../../storage/corrections';
import { storeModel } from '../../storage/models';
import { hasTrustedTrees, readerOf } from '../block-cache';
import { resourcesOf } from '../tree-sources';

export interface TrainingRequest {
  readonly name: string;
  readonly source: string;
  readonly library: UserLibrary;
  readonly blocks: readonly string[];
}

export interface Trained {
  /** The grammar, naming the model that has been stored. */
  readonly source: string;
  readonly sentences: number;
  /** How many of those are a reviewer's. */
  readonly reviewed: number;
  /** Trees that came with the files, and were left out to fit the memory. */
  readonly beyondLimit: number;
}

const MAX_WORDS = 500_000;
/** The share of the time that reading and the guide's parses take. */
const READING = 0.4;

/** Trains the grammar's weights further, on the reviewed trees and those that came with the files. */
export async function trainModel(
  { name, source, library, blocks }: TrainingRequest,
  onProgress?: (share: number) => void,
): Promise<Trained> {
  const [{ compileSetup }, { withWeights }, { writeModel }, { Trainer }] = await Promise.all([
    import('../../parsers/statistical/compile'),
    import('../../parsers/statistical/grammar'),
    import('../../parsers/statistical/model'),
    import('../../parsers/statistical/train'),
  ]);
  const { setup, diagnostics } = await compileSetup(name, source, resourcesOf(library));
  if (!setup) throw GrammarError.of(diagnostics);

  const trainer = new Trainer(setup);
  let [reviewed, beyondLimit] = [0, 0];
  for (const [done, block] of blocks.entries()) {
    const sentences = (await readerOf(block)).all();
    const corrections = await correctionsFor(sentences);
    const isTrusted = await hasTrustedTrees(block);
    sentences.forEach((imported, i) => {
      if (i % 100 === 0) onProgress?.((READING * (done + i / sentences.length)) / blocks.length);
      const { verdict = '', words = [] } = corrections[i] ?? {};
      if (verdict === 'rejected') return;
      const sentence = selectLayer(imported, MANUAL);
      if (coversAll(sentence, words)) {
        const corrected = underWords(sentence, words);
        if (trainer.add(corrected.sentence, corrected.tree)) reviewed++;
        return;
      }
      const tree = isTrusted && importedTree(sentence);
      if (tree && trainer.words < MAX_WORDS) trainer.add(sentence, tree);
      else if (tree) beyondLimit++;
    });
  }
  const model = trainer.finish({
    onProgress: (share) => onProgress?.(READING + (1 - READING) * share),
  });
  const stored = await storeModel(writeModel(model));
  const { sentences } = trainer;
  return { source: withWeights(source, stored), sentences, reviewed, beyondLimit };
}
