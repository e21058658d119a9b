import { printOfSentence } from '../corpus/anchor';
import type { Sentence } from '../corpus/sentence';
import { settingsFor } from '../pipeline/file-language';
import type { Recipe, RecipeKeys } from '../pipeline/recipe';
import { observeSentences } from '../pipeline/observation';
import type { PlacedOccurrence } from '../pipeline/attestations';
import { occurrencesOfRow, type StoredRow } from '../pipeline/table-rows';
import { sharesOf } from '../pipeline/verb-shares';
import { correctionsFor, type CorrectionVersions } from '../storage/corrections';
import type { BlockResults } from '../storage/results';
import type { BlockOutcomes, BlockRow, BlockVerdicts } from '../storage/rows';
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
    { block: row.id, file: '', sentences, verdicts, corrections, caseless: row.caseless },
    settings,
  );
  // A frame table was filtered, parsed and cleaned when it was made.
  const occurrences = row.tableRows
    ? await occurrencesOfTable(row)
    : resolved.flatMap(({ attestations }) => attestations());
  const id = { block: row.id, key: run.keys.frames };
  const outcomes = resolved.map(({ outcome }) => outcome);
  const named = {
    sentenceIds: sentences.map((each) => each.id),
    prints: resolved.map(({ sentence }) => printOfSentence(sentence)),
  };
  return {
    frames: { ...id, ...sharesOf(occurrences) },
    outcomes: {
      ...id,
      outcomes,
      filterNames,
      ...named,
      corrections: keyOfCorrections(named, run),
    },
  };
}

async function occurrencesOfTable({ id, tableRows }: BlockRow): Promise<PlacedOccurrence[]> {
  const all: PlacedOccurrence[] = [];
  for (const row of JSON.parse(tableRows!) as StoredRow[]) {
    const sentences = (row.examples ?? []).map(async ({ block, index }) =>
      (await readerOf(block)).sentence(index),
    );
    all.push(...occurrencesOfRow(row, id, await Promise.all(sentences)));
  }
  return all;
}
