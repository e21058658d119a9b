import { BlockReader } from '../../corpus/block';
import type { Sentence } from '../../corpus/sentence';
import { Cleaner } from '../../frames/cleaning';
import { observe, type Occurrence } from '../../frames/observe';
import { Syntax } from '../../frames/syntax';
import { backgroundOf } from '../../lexicon/background';
import type { Recipe, RecipeKeys } from '../../pipeline/recipe';
import { resolve } from '../../pipeline/resolve';
import { TreeMaker } from '../../pipeline/tree-maker';
import { packAttestation } from '../../storage/attestations';
import { loadBlock, type BlockRow } from '../../storage/corpus';
import { correctionsFor, type CorrectionVersions } from '../../storage/corrections';
import { db } from '../../storage/database';
import type { BlockVerdicts } from '../../storage/results';
import { occurrencesOfTable } from '../../storage/table-rows';
import { resourcesOf } from '../tree-sources';
import { VerbTally } from '../verb-tally';

/** Grammars are compiled once per worker and recipe, not once per block. */
let compiled: { readonly key: string; readonly treeMaker: TreeMaker } | undefined;

/**
 * Filters, parses and observes one block, skipping whatever an earlier run has stored. A new
 * correction costs only the observing of its own block.
 */
export async function analyseBlock(
  block: string,
  recipe: Recipe,
  keys: RecipeKeys,
  versions: CorrectionVersions,
): Promise<void> {
  const keyOf = (sentenceIds: readonly string[]) =>
    sentenceIds.flatMap((id) => versions.get(id) ?? []).join();
  const stored = await db.blockOutcomes.get([block, keys.frames]);
  if (stored && stored.corrections === keyOf(stored.sentenceIds)) return;

  const row = await loadBlock(block);
  const sentences = new BlockReader(row.block).all();
  const { verdicts, filterNames } =
    (await db.verdicts.get([block, keys.trees])) ??
    (await judge(row, sentences, recipe, keys.trees));
  const corrections = await correctionsFor(sentences);
  const resolved = sentences.map((each, i) =>
    resolve(each, verdicts[i]!, corrections[i], recipe.settings.trees),
  );

  const cleaner = new Cleaner(recipe.settings.cleaning);
  const tally = new VerbTally();
  const occurrences = row.tableRows
    ? countTable(row, tally)
    : resolved.flatMap(({ sentence, tree, isUsed }, index) => {
        const found = isUsed ? observe(new Syntax(sentence, tree!), cleaner, row.caseless) : [];
        for (const occurrence of found) {
          const { verb, passive } = occurrence;
          const packed = packAttestation(
            occurrence,
            { block, index },
            sentence.id,
            sentence.words.length,
          );
          tally.add({ verb, active: Number(!passive), passive: Number(passive), packed });
        }
        return found;
      });

  const id = { block, key: keys.frames };
  const outcomes = resolved.map(({ outcome }) => outcome);
  const sentenceIds = sentences.map((sentence) => sentence.id);
  await db.transaction('rw', db.blockFrames, db.blockOutcomes, async () => {
    await db.blockFrames.put({ ...id, verbs: tally.rows(), background: backgroundOf(occurrences) });
    await db.blockOutcomes.put({
      ...id,
      outcomes,
      filterNames,
      sentenceIds,
      corrections: keyOf(sentenceIds),
    });
  });
}

/** A frame table was filtered, parsed and cleaned when it was made. */
function countTable(row: BlockRow, tally: VerbTally): Occurrence[] {
  const occurrences = occurrencesOfTable(row);
  for (const each of occurrences) {
    const { verb, passive, weight, sentence, length } = each;
    const packed = packAttestation(each, each, sentence, length);
    tally.add({ verb, active: passive ? 0 : weight, passive: passive ? weight : 0, packed });
  }
  return occurrences;
}

async function judge(
  { id: block, tableRows }: BlockRow,
  sentences: readonly Sentence[],
  { settings, library }: Recipe,
  key: string,
): Promise<BlockVerdicts> {
  if (compiled?.key !== key) {
    compiled = { key, treeMaker: new TreeMaker(settings.trees, resourcesOf(library)) };
  }
  const { treeMaker } = compiled;
  const verdicts = tableRows ? sentences.map(() => ({})) : await treeMaker.verdictsOn(sentences);
  const judged = { block, key, verdicts, filterNames: treeMaker.filterNames() };
  await db.verdicts.put(judged);
  return judged;
}
