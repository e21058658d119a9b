import type { Sentence } from '../../corpus/sentence';
import { Syntax } from '../../frames/syntax';
import { resolve, type Outcome } from '../../pipeline/resolve';
import type { Place } from '../../storage/attestations';
import { correctionsFor } from '../../storage/corrections';
import { db } from '../../storage/database';
import type { Summary } from '../../storage/rows';
import { readerOf, verdictsOf } from '../block-cache';

/** The part of a summary that says how its sentences were treated. */
export type RunContext = Pick<Summary, 'keys' | 'blocks'> & {
  readonly trees: Summary['recipe']['settings']['trees'];
};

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

export async function placesWithOutcome(
  wanted: Outcome | 'all',
  run: RunContext,
): Promise<Place[]> {
  const places: Place[] = [];
  for (const block of run.blocks.keys()) {
    (await db.blockOutcomes.get([block, run.keys.frames]))?.outcomes.forEach((outcome, index) => {
      if (wanted === 'all' || wanted === outcome) places.push({ block, index });
    });
  }
  return places;
}
