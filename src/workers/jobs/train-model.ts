import { MANUAL } from '../../corpus/layers';
import { GrammarError } from '../../pipeline/grammar-error';
import { type UserLibrary } from '../../pipeline/library';
import { storeModel } from '../../storage/models';
import { knownTreesIn } from '../known-trees';
import { resourcesOf } from '../tree-sources';

interface TrainingRequest {
  readonly name: string;
  readonly source: string;
  /** The code of the treebank's. */
  readonly language: string;
  readonly library: UserLibrary;
  readonly blocks: readonly string[];
}

interface Trained {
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
const READING = 0.1;

/** Trains the grammar's weights further, on the reviewed trees and those that came with the files. */
export async function trainModel(
  { name, source, language, library, blocks }: TrainingRequest,
  onProgress?: (share: number) => void,
): Promise<Trained> {
  const [{ compileSetup }, { withWeights }, { writeModel }, { Trainer }] = await Promise.all([
    import('../../parsers/statistical/compile'),
    import('../../parsers/statistical/grammar'),
    import('../../parsers/statistical/model'),
    import('../../parsers/statistical/train'),
  ]);
  const { setup, diagnostics } = await compileSetup(name, source, resourcesOf(library), {
    language,
  });
  if (!setup) throw GrammarError.of(diagnostics);

  const trainer = new Trainer(setup);
  let [reviewed, beyondLimit] = [0, 0];
  for (const [done, block] of blocks.entries()) {
    const known = await knownTreesIn(block, MANUAL);
    known.forEach(({ sentence, tree, isReviewed }, i) => {
      if (i % 100 === 0) onProgress?.((READING * (done + i / known.length)) / blocks.length);
      if (!isReviewed && trainer.words >= MAX_WORDS) beyondLimit++;
      else if (trainer.add(sentence, tree) && isReviewed) reviewed++;
    });
  }
  const model = trainer.finish({
    onProgress: (share) => onProgress?.(READING + (1 - READING) * share),
  });
  const stored = await storeModel(writeModel(model));
  const { sentences } = trainer;
  return { source: withWeights(source, stored), sentences, reviewed, beyondLimit };
}
