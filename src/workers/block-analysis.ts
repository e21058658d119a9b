import type { Sentence } from '../corpus/sentence';
import { Cleaner } from '../frames/cleaning';
import { observe } from '../frames/observe';
import { Syntax } from '../frames/syntax';
import { backgroundOf } from '../lexicon/background';
import type { Recipe, RecipeKeys } from '../pipeline/recipe';
import { resolve, type Resolved } from '../pipeline/resolve';
import type { PlacedOccurrence } from '../storage/attestations';
import { sharesOf } from '../storage/block-frames';
import { correctionsFor, type CorrectionVersions } from '../storage/corrections';
import type { BlockResults } from '../storage/results';
import type { BlockRow, BlockVerdicts } from '../storage/rows';
import { occurrencesOfTable } from '../storage/table-rows';

/** All that a run's results depend on, besides the sentences. */
export interface Run {
  readonly recipe: Recipe;
  readonly keys: RecipeKeys;
  readonly versions: CorrectionVersions;
}

export function keyOfCorrections(sentenceIds: readonly string[], { versions }: Run): string {
  return versions.size === 0 ? '' : sentenceIds.flatMap((id) => versions.get(id) ?? []).join();
}

/** The frames of a block whose sentences have been filtered and parsed. */
export async function resultsOf(
  row: BlockRow,
  sentences: readonly Sentence[],
  { verdicts, filterNames }: BlockVerdicts,
  run: Run,
): Promise<BlockResults> {
  const { settings } = run.recipe;
  const corrections = await correctionsFor(sentences);
  const resolved = sentences.map((each, i) =>
    resolve(each, verdicts[i]!, corrections[i], settings.trees),
  );
  // A frame table was filtered, parsed and cleaned when it was made.
  const occurrences = row.tableRows
    ? occurrencesOfTable(row)
    : occurrencesIn(row, resolved, new Cleaner(settings.cleaning));
  const id = { block: row.id, key: run.keys.frames };
  const outcomes = resolved.map(({ outcome }) => outcome);
  const sentenceIds = sentences.map((sentence) => sentence.id);
  return {
    frames: { ...id, ...sharesOf(occurrences), background: backgroundOf(occurrences) },
    outcomes: {
      ...id,
      outcomes,
      filterNames,
      sentenceIds,
      corrections: keyOfCorrections(sentenceIds, run),
    },
  };
}

function occurrencesIn(
  { id: block, caseless }: BlockRow,
  resolved: readonly Resolved[],
  cleaner: Cleaner,
) {
  const occurrences: PlacedOccurrence[] = [];
  resolved.forEach(({ sentence: whole, tree, isUsed }, index) => {
    if (!isUsed) return;
    const { id: sentence, words } = whole;
    const { length } = words;
    for (const { word, verb, passive, complements, frame } of observe(
      new Syntax(whole, tree!),
      cleaner,
      caseless,
    )) {
      occurrences.push({ word, verb, passive, complements, frame, block, index, sentence, length });
    }
  });
  return occurrences;
}
