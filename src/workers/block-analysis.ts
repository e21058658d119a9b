import { printOfSentence } from '../corpus/anchor';
import type { Sentence } from '../corpus/sentence';
import { importedTree } from '../corpus/tree';
import { isAnnotated } from '../frames/observe';
import { Syntax } from '../frames/syntax';
import { described } from '../frames/traits';
import { settingsFor } from '../pipeline/file-language';
import type { Recipe, RecipeKeys } from '../pipeline/recipe';
import { observeSentences } from '../pipeline/observation';
import type { PlacedOccurrence } from '../storage/attestations';
import { sharesOf } from '../storage/block-frames';
import { correctionsFor, type CorrectionVersions } from '../storage/corrections';
import type { BlockResults } from '../storage/results';
import type { BlockOutcomes, BlockRow, BlockVerdicts } from '../storage/rows';
import { occurrencesOfTable } from '../storage/table-rows';
import { readerOf } from './block-cache';

/** All that a run's results depend on, besides the sentences. */
export interface PipelineRun {
  readonly recipe: Recipe;
  readonly keys: RecipeKeys;
  readonly versions: CorrectionVersions;
}

export function keyOfCorrections(
  { sentenceIds, prints = [] }: Pick<BlockOutcomes, 'sentenceIds' | 'prints'>,
  { versions }: PipelineRun,
): string {
  return versions.size === 0
    ? ''
    : [...sentenceIds, ...prints].flatMap((id) => versions.get(id) ?? []).join();
}

/** The frames of a block whose sentences have been filtered and parsed. */
export async function resultsOf(
  row: BlockRow,
  sentences: readonly Sentence[],
  { verdicts, filterNames }: BlockVerdicts,
  run: PipelineRun,
): Promise<BlockResults> {
  const settings = settingsFor(row.language, run.recipe.settings);
  const corrections = await correctionsFor(sentences);
  const resolved = observeSentences(
    { sentences, verdicts, corrections, caseless: row.caseless },
    settings,
  );
  // A frame table was filtered, parsed and cleaned when it was made.
  const occurrences = row.tableRows
    ? await describedExamples(occurrencesOfTable(row))
    : resolved.flatMap(({ attestations }, index) =>
        attestations().map((each) => Object.assign(each, { block: row.id, index })),
      );
  const id = { block: row.id, key: run.keys.frames };
  const outcomes = resolved.map(({ outcome }) => outcome);
  const named = {
    sentenceIds: sentences.map((each) => each.id),
    prints: resolved.map(({ sentence }) => printOfSentence(sentence)),
  };
  return {
    frames: { ...id, ...sharesOf(occurrences), isAnnotated: occurrences.some(isAnnotated) },
    outcomes: {
      ...id,
      outcomes,
      filterNames,
      ...named,
      corrections: keyOfCorrections(named, run),
    },
  };
}

/** A frame table does not list its examples' traits, but their sentences show them. */
async function describedExamples(
  occurrences: readonly PlacedOccurrence[],
): Promise<PlacedOccurrence[]> {
  const all: PlacedOccurrence[] = [];
  for (const each of occurrences) {
    const sentence =
      each.length > 0 ? (await readerOf(each.block)).sentence(each.index) : undefined;
    const tree = sentence && importedTree(sentence);
    all.push(tree ? described(new Syntax(sentence, tree), each) : each);
  }
  return all;
}
