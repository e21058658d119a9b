import { BlockReader } from '../../corpus/block';
import type { Sentence } from '../../corpus/sentence';
import { Cleaner } from '../../frames/cleaning';
import { observe } from '../../frames/observe';
import { backgroundOf } from '../../lexicon/background';
import { openLibrary } from '../../pipeline/library';
import type { Recipe, RecipeKeys } from '../../pipeline/recipe';
import { syntaxOf, TreeMaker } from '../../pipeline/tree-maker';
import { packAttestation } from '../../storage/attestations';
import { loadBlock } from '../../storage/corpus';
import { db } from '../../storage/database';
import type { BlockVerdicts, Funnel } from '../../storage/results';
import { VerbTally } from '../verb-tally';

/** Grammars are compiled once per worker and recipe, not once per block. */
let compiled: { readonly key: string; readonly treeMaker: TreeMaker } | undefined;

/** Filters, parses and observes one block, skipping whatever an earlier run has stored. */
export async function analyseBlock(block: string, recipe: Recipe, keys: RecipeKeys): Promise<void> {
  if ((await db.blockFrames.where(':id').equals([block, keys.frames]).count()) > 0) return;
  const row = await loadBlock(block);
  const sentences = new BlockReader(row.block).all();
  const judged =
    (await db.verdicts.get([block, keys.trees])) ??
    (await judge(block, sentences, recipe, keys.trees));

  const cleaner = new Cleaner(recipe.settings.cleaning);
  const tally = new VerbTally();
  const occurrences = sentences.flatMap((sentence, index) => {
    const syntax = syntaxOf(sentence, judged.verdicts[index]!, recipe.settings.trees);
    const found = syntax ? observe(syntax, cleaner, row.caseless) : [];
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
  const background = backgroundOf(occurrences);
  await db.blockFrames.put({
    block,
    key: keys.frames,
    funnel: funnelOf(judged),
    verbs: tally.rows(),
    background,
  });
}

async function judge(
  block: string,
  sentences: readonly Sentence[],
  { settings, library }: Recipe,
  key: string,
): Promise<BlockVerdicts> {
  if (compiled?.key !== key) {
    compiled = { key, treeMaker: new TreeMaker(settings.trees, openLibrary(library)) };
  }
  const { treeMaker } = compiled;
  const verdicts = sentences.map((sentence) => treeMaker.verdictOn(sentence));
  const judged = { block, key, verdicts, filterNames: treeMaker.filterNames() };
  await db.verdicts.put(judged);
  return judged;
}

function funnelOf({ verdicts, filterNames }: BlockVerdicts): Funnel {
  const rejected = new Map(filterNames.map((name) => [name, 0]));
  const kept = { ownTree: 0, parsed: 0 };
  for (const { rejectedBy, parsed } of verdicts) {
    if (rejectedBy === undefined) kept[parsed ? 'parsed' : 'ownTree']++;
    else rejected.set(rejectedBy, (rejected.get(rejectedBy) ?? 0) + 1);
  }
  return { ...kept, rejected: [...rejected] };
}
