import { addBackgrounds, type Background } from '../../lexicon/background';
import type { Recipe, RecipeKeys } from '../../pipeline/recipe';
import type { Outcome } from '../../pipeline/resolve';
import { db } from '../../storage/database';
import { publish, type Summary } from '../../storage/results';
import { VerbTally } from '../verb-tally';

/** Adds up the analysed blocks, and makes the sum the results that the page shows. */
export async function publishRun(
  blocks: Summary['blocks'],
  recipe: Recipe,
  keys: RecipeKeys,
  corrections: string,
): Promise<void> {
  const tally = new VerbTally();
  const backgrounds: Background[] = [];
  const funnel = new Map<Outcome, number>();
  for (const block of blocks.keys()) {
    const { verbs, background } = (await db.blockFrames.get([block, keys.frames]))!;
    for (const row of verbs) tally.add(row);
    backgrounds.push(background);
    const { filterNames, outcomes } = (await db.blockOutcomes.get([block, keys.frames]))!;
    for (const name of filterNames)
      funnel.set(`rejected:${name}`, funnel.get(`rejected:${name}`) ?? 0);
    for (const outcome of outcomes) funnel.set(outcome, (funnel.get(outcome) ?? 0) + 1);
  }
  const rows = tally.rows();
  const verbs = rows.map(({ verb, active, passive }) => ({ verb, active, passive }));
  const background = addBackgrounds(backgrounds);
  await publish({ recipe, keys, corrections, blocks, funnel, verbs, background }, rows);
}
