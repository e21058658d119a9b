import type { Sentence } from '../../corpus/sentence';
import { disambiguate, importedTree, type Tree } from '../../corpus/tree';
import { inLayer, syntaxOf } from '../../pipeline/tree-maker';
import type { Place } from '../../storage/attestations';
import type { Summary } from '../../storage/results';
import { readerOf, verdictsOf } from '../block-cache';

/** The part of a summary that says how its sentences were treated. */
export type RunContext = Pick<Summary, 'keys' | 'blocks'> & {
  readonly trees: Summary['recipe']['settings']['trees'];
};

export interface SentenceView extends Place {
  readonly file: string;
  readonly sentence: Sentence;
  readonly rejectedBy: string | undefined;
  /** The one that frames are taken from, or else the file's. */
  readonly tree: Tree | undefined;
  /** With content words on top, whatever the tree's style: what a complement's phrase is. */
  readonly phraseParents: readonly number[] | undefined;
}

/** A bar of the funnel. */
export type Outcome = 'all' | 'ownTree' | 'parsed' | `rejected:${string}`;

export function viewSentences(places: readonly Place[], run: RunContext): Promise<SentenceView[]> {
  return Promise.all(
    places.map(async ({ block, index }) => {
      const imported = (await readerOf(block)).sentence(index);
      const verdict = (await verdictsOf(block, run.keys.trees))[index]!;
      const sentence = inLayer(imported, run.trees);
      const { parsed, rejectedBy } = verdict;
      return {
        block,
        index,
        file: run.blocks.get(block) ?? '',
        sentence: parsed ? disambiguate(sentence, parsed) : sentence,
        rejectedBy,
        tree: parsed ? { ...parsed, choices: undefined } : importedTree(sentence),
        phraseParents: syntaxOf(imported, verdict, run.trees)?.parents,
      };
    }),
  );
}

export async function placesWithOutcome(outcome: Outcome, run: RunContext): Promise<Place[]> {
  const places: Place[] = [];
  for (const block of run.blocks.keys()) {
    (await verdictsOf(block, run.keys.trees)).forEach(({ rejectedBy, parsed }, index) => {
      const kept = parsed ? 'parsed' : 'ownTree';
      const own = rejectedBy === undefined ? kept : `rejected:${rejectedBy}`;
      if (outcome === 'all' || outcome === own) places.push({ block, index });
    });
  }
  return places;
}
