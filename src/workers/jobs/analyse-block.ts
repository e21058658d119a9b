import { BoundedMemo } from '../../common/bounded-memo';
import { BlockReader } from '../../corpus/block';
import type { Sentence } from '../../corpus/sentence';
import { settingsFor } from '../../pipeline/file-language';
import { treeKeyOf, type Recipe } from '../../pipeline/recipe';
import { TreeMaker } from '../../pipeline/tree-maker';
import { loadBlock } from '../../storage/corpus';
import { db } from '../../storage/database';
import { storeResults } from '../../storage/results';
import type { BlockRow, BlockVerdicts } from '../../storage/rows';
import { keyOfCorrections, resultsOf, type PipelineRun } from '../block-analysis';
import { resourcesOf } from '../tree-sources';

/** Grammars are compiled once per worker and recipe, not once per block. */
const treeMakers = new BoundedMemo<string, TreeMaker>(2);

/** Those that no earlier run has left results for. A new correction adds only its own block. */
export async function blocksToAnalyse(
  blocks: readonly string[],
  run: PipelineRun,
): Promise<string[]> {
  const stored = await db.blockOutcomes.bulkGet(blocks.map((block) => [block, run.keys.frames]));
  return blocks.filter(
    (_, i) => stored[i]?.corrections !== keyOfCorrections(stored[i] ?? { sentenceIds: [] }, run),
  );
}

/** Filters, parses and observes one block. Trees that an earlier run has stored are kept. */
export async function analyseBlock(block: string, run: PipelineRun): Promise<void> {
  const row = await loadBlock(block);
  const sentences = new BlockReader(row.block).all();
  const verdicts =
    (await db.verdicts.get([block, run.keys.trees])) ?? (await judge(row, sentences, run));
  await storeResults(await resultsOf(row, sentences, verdicts, run));
}

/** Loads what sentences like these will need, before they come. */
export async function prepareFor(
  sentences: readonly Sentence[],
  language: BlockRow['language'],
  recipe: Recipe,
): Promise<void> {
  await treeMakerFor(language, recipe).verdictsOn(sentences);
}

function treeMakerFor(language: BlockRow['language'], { settings, library }: Recipe): TreeMaker {
  const { trees } = settingsFor(language, settings);
  return treeMakers.get(
    treeKeyOf(trees, library),
    () => new TreeMaker(trees, resourcesOf(library)),
  );
}

async function judge(
  { id: block, tableRows, language }: BlockRow,
  sentences: readonly Sentence[],
  { recipe, keys: { trees: key } }: PipelineRun,
): Promise<BlockVerdicts> {
  const treeMaker = treeMakerFor(language, recipe);
  const verdicts = tableRows ? sentences.map(() => ({})) : await treeMaker.verdictsOn(sentences);
  const judged = { block, key, verdicts, filterNames: treeMaker.filterNames() };
  await db.verdicts.put(judged);
  return judged;
}
