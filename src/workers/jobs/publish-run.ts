import { increase } from '../../common/collections';
import { languageOf } from '../../languages/registry';
import type { Recipe, RecipeKeys } from '../../pipeline/recipe';
import type { Outcome } from '../../pipeline/resolve';
import { verbRowsOf } from '../../pipeline/verb-shares';
import { db } from '../../storage/database';
import { publish } from '../../storage/results';
import type { Summary } from '../../storage/rows';

/** Adds up the analysed blocks, and makes the sum the results that the page shows. */
export async function publishRun(
  blocks: Summary['blocks'],
  recipe: Recipe,
  keys: RecipeKeys,
  corrections: string,
): Promise<void> {
  const funnel = new Map<Outcome, number>();
  const ids = [...blocks.keys()].map((block): [string, string] => [block, keys.frames]);
  const shares = (await db.blockFrames.bulkGet(ids)).map((each) => each!);
  const isAnnotated = shares.some((each) => each.isAnnotated);
  for (const row of await db.blockOutcomes.bulkGet(ids)) {
    const { filterNames, outcomes } = row!;
    for (const name of filterNames) increase(funnel, `rejected:${name}`, 0);
    for (const outcome of outcomes) increase(funnel, outcome);
  }
  const rows = verbRowsOf(shares, languageOf(recipe.settings.language));
  const verbs = rows.map(({ verb, active, passive }) => ({ verb, active, passive }));
  await publish({ recipe, keys, corrections, blocks, funnel, verbs, isAnnotated }, rows);
}
