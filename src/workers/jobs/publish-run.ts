import { increase } from '../../common/collections';
import { addBackgrounds, type Background } from '../../lexicon/background';
import type { Recipe, RecipeKeys } from '../../pipeline/recipe';
import type { Outcome } from '../../pipeline/resolve';
import { VerbTally } from '../../storage/block-frames';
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
  const tally = new VerbTally();
  const backgrounds: Background[] = [];
  const funnel = new Map<Outcome, number>();
  const ids = [...blocks.keys()].map((block): [string, string] => [block, keys.frames]);
  for (const shares of await db.blockFrames.bulkGet(ids)) {
    tally.add(shares!);
    backgrounds.push(shares!.background);
  }
  for (const row of await db.blockOutcomes.bulkGet(ids)) {
    const { filterNames, outcomes } = row!;
    for (const name of filterNames) increase(funnel, `rejected:${name}`, 0);
    for (const outcome of outcomes) increase(funnel, outcome);
  }
  const rows = tally.rows();
  const verbs = rows.map(({ verb, active, passive }) => ({ verb, active, passive }));
  const background = addBackgrounds(backgrounds);
  await publish({ recipe, keys, corrections, blocks, funnel, verbs, background }, rows);
}
