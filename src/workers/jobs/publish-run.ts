import { addBackgrounds, type Background } from '../../lexicon/background';
import type { Recipe, RecipeKeys } from '../../pipeline/recipe';
import { db } from '../../storage/database';
import { publish, type Summary } from '../../storage/results';
import { VerbTally } from '../verb-tally';

/** Adds up the analysed blocks, and makes the sum the results that the page shows. */
export async function publishRun(
  blocks: Summary['blocks'],
  recipe: Recipe,
  keys: RecipeKeys,
): Promise<void> {
  const tally = new VerbTally();
  const backgrounds: Background[] = [];
  const kept = { ownTree: 0, parsed: 0 };
  const rejected = new Map<string, number>();
  for (const block of blocks.keys()) {
    const { funnel, verbs, background } = (await db.blockFrames.get([block, keys.frames]))!;
    for (const row of verbs) tally.add(row);
    backgrounds.push(background);
    kept.ownTree += funnel.ownTree;
    kept.parsed += funnel.parsed;
    for (const [name, count] of funnel.rejected) {
      rejected.set(name, (rejected.get(name) ?? 0) + count);
    }
  }
  const rows = tally.rows();
  const verbs = rows.map(({ verb, active, passive }) => ({ verb, active, passive }));
  const funnel = { ...kept, rejected: [...rejected] };
  const background = addBackgrounds(backgrounds);
  await publish({ recipe, keys, blocks, funnel, verbs, background }, rows);
}
