import type { Sentence } from '../../corpus/sentence';
import { Syntax } from '../../frames/syntax';
import { resolve, type Outcome } from '../../pipeline/resolve';
import type { Place } from '../../pipeline/attestations';
import { correctionsFor } from '../../storage/corrections';
import { db } from '../../storage/database';
import type { Summary } from '../../storage/rows';
import { readerOf, verdictsOf } from '../block-cache';

/** The part of a summary that says how its sentences were treated. */
export type RunContext = Pick<Summary, 'keys' | 'blocks'> & Summary['recipe']['settings'];

export interface SentenceView extends Place {
  readonly file: string;
  readonly sentence: Sentence;
  readonly outcome: Outcome;
  /** With content words on top, whatever the tree's style: what a complement's phrase is. */
  readonly phraseParents: readonly number[] | undefined;
}

export async function viewSentences(
  places: readonly Place[],
  run: RunContext,
): Promise<SentenceView[]> {
  const imported = await Promise.all(
    places.map(async (p) => (await readerOf(p.block)).sentence(p.index)),
  );
  const corrections = await correctionsFor(imported);
  return Promise.all(
    places.map(async ({ block, index }, i) => {
      const verdict = (await verdictsOf(block, run.keys.trees))[index]!;
      const { sentence, tree, outcome } = resolve(imported[i]!, verdict, corrections[i], run.trees);
      const phraseParents = tree && new Syntax(sentence, tree).parents;
      return { block, index, file: run.blocks.get(block) ?? '', sentence, outcome, phraseParents };
    }),
  );
}

/** By block, the indexes of the sentences: an object for each would be slow to send. */
export async function indexesWithOutcome(
  wanted: Outcome | 'all',
  run: RunContext,
  most = Infinity,
): Promise<Map<string, number[]>> {
  const rows = await db.blockOutcomes.bulkGet(
    [...run.blocks.keys()].map((block) => [block, run.keys.frames]),
  );
  const found = new Map<string, number[]>();
  for (const { block, outcomes } of rows.filter((row) => row !== undefined)) {
    const indexes = [...outcomes.keys()].filter((i) => wanted === 'all' || wanted === outcomes[i]);
    found.set(block, indexes.slice(0, most));
    if ((most -= indexes.length) <= 0) break;
  }
  return found;
}
