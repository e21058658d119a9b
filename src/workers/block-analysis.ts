import { printOfSentence } from '../corpus/anchor';
import type { Sentence } from '../corpus/sentence';
import { importedTree } from '../corpus/tree';
import { Cleaner } from '../frames/cleaning';
import { isAnnotated, observe } from '../frames/observe';
import { namingFor } from '../frames/slot';
import { Syntax } from '../frames/syntax';
import { described } from '../frames/traits';
import { languageOf } from '../languages/registry';
import { settingsFor } from '../pipeline/file-language';
import type { Recipe, RecipeKeys } from '../pipeline/recipe';
import { resolve, type Resolved } from '../pipeline/resolve';
import type { Settings } from '../pipeline/settings';
import type { PlacedOccurrence } from '../storage/attestations';
import { sharesOf } from '../storage/block-frames';
import { correctionsFor, type CorrectionVersions } from '../storage/corrections';
import type { BlockResults } from '../storage/results';
import type { BlockOutcomes, BlockRow, BlockVerdicts } from '../storage/rows';
import { occurrencesOfTable } from '../storage/table-rows';
import { readerOf } from './block-cache';

/** All that a run's results depend on, besides the sentences. */
export interface Run {
  readonly recipe: Recipe;
  readonly keys: RecipeKeys;
  readonly versions: CorrectionVersions;
}

export function keyOfCorrections(
  { sentenceIds, prints = [] }: Pick<BlockOutcomes, 'sentenceIds' | 'prints'>,
  { versions }: Run,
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
  run: Run,
): Promise<BlockResults> {
  const settings = settingsFor(row.language, run.recipe.settings);
  const corrections = await correctionsFor(sentences);
  const resolved = sentences.map((each, i) =>
    resolve(each, verdicts[i]!, corrections[i], settings.trees),
  );
  // A frame table was filtered, parsed and cleaned when it was made.
  const occurrences = row.tableRows
    ? await describedExamples(occurrencesOfTable(row))
    : occurrencesIn(row, resolved, settings);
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

function occurrencesIn(
  { id: block, caseless }: BlockRow,
  resolved: readonly Resolved[],
  settings: Settings,
) {
  const language = namingFor(languageOf(settings.language), caseless);
  const cleaner = new Cleaner(settings.cleaning, language);
  const occurrences: PlacedOccurrence[] = [];
  resolved.forEach(({ sentence: whole, tree, outcome, isUsed }, index) => {
    if (!isUsed) return;
    const { id: sentence, words } = whole;
    const { length } = words;
    const syntax = new Syntax(whole, tree!);
    for (const each of observe(syntax, cleaner, language)) {
      const { word, verb, passive, complements, frame, traits, anchor, goldFrame } = described(
        syntax,
        each,
        outcome === 'parsed' ? tree : undefined,
      );
      occurrences.push({
        word,
        verb,
        passive,
        complements,
        frame,
        traits,
        anchor,
        goldFrame,
        block,
        index,
        sentence,
        length,
      });
    }
  });
  return occurrences;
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
