import { runGrammar } from '../../ax/run/run';
import { selectLayer } from '../../corpus/layers';
import { importedTree, type Tree } from '../../corpus/tree';
import { partsOf, readPart } from '../../formats/corpus/read-input';
import { InputError } from '../../formats/problem';
import { confusionsOf } from '../../parsers/evaluation';
import { scoreTree, type Tally } from '../../parsers/score';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { loadGrammar } from '../../pipeline/load-grammar';
import type { TreeSettings } from '../../pipeline/settings';
import type { Place } from '../../pipeline/attestations';
import { db } from '../../storage/database';
import { knownTreesIn } from '../known-trees';
import type { System } from '../systems';
import { keysOfOutsideTree, treeSourceOf } from '../tree-sources';

export interface ScoringRequest {
  readonly systems: readonly System[];
  readonly filter: string;
  readonly library: UserLibrary;
  readonly trees: TreeSettings;
}

export interface ScoredSentence extends Place {
  readonly length: number;
  readonly isKept: boolean;
  /** For each system; undefined where it has no pair for the sentence. */
  readonly results: readonly (
    { readonly tally: Tally; readonly confusions: string[] } | undefined
  )[];
}

/** The gold tree is the reviewed one, or else the file's. A sentence with neither is left out. */
export async function scoreBlock(
  block: string,
  request: ScoringRequest,
): Promise<ScoredSentence[]> {
  const { systems, library, trees } = request;
  const sources = await Promise.all(systems.map((system) => treeSourceOf(system, library)));
  const filter = loadGrammar(request.filter, openLibrary(library));
  const known = await knownTreesIn(block, trees.layer);
  return known.map(({ index, imported, sentence, tree: gold }) => {
    const input = selectLayer(imported, trees.layer);
    const results = sources.map((treeOf) => {
      const tree = treeOf(input);
      return (
        tree && { tally: scoreTree(sentence, gold, tree), confusions: confusionsOf(gold, tree) }
      );
    });
    const isKept = runGrammar(filter, input).rejectedBy === null;
    return { block, index, length: input.words.length, isKept, results };
  });
}

export async function addOutsideParse(file: File): Promise<void> {
  const { name } = file;
  const trees = new Map<string, Tree>();
  for await (const part of partsOf({ name, sources: [{ name, content: file }] }, {})) {
    for (const sentence of readPart(part).sentences) {
      const tree = importedTree(sentence);
      for (const key of tree ? keysOfOutsideTree(sentence) : [])
        trees.set(key, { ...tree!, source: name });
    }
  }
  if (trees.size === 0) throw new InputError('The file has no trees.');
  await db.outsideParses.put({ name, trees });
}
