import type { Sentence } from '../../corpus/sentence';
import { importedTree, isPragueStyle, ROOT, type Tree } from '../../corpus/tree';
import { withTree } from '../../formats/corpus/conll/conllu-writer';
import type { Proposal } from '../../parsers/rule-language';
import { addTally, emptyTally, scoreTree } from '../../parsers/score';
import type { UserLibrary } from '../../pipeline/library';
import { loadLanguage, loadRuleParser } from '../../pipeline/parsers';
import type { TreeSettings } from '../../pipeline/settings';
import type { Place } from '../../pipeline/attestations';
import { listFiles } from '../../storage/corpus';
import { knownTreesIn } from '../known-trees';
import { sampleSentences } from '../sample';
import { resourcesOf } from '../tree-sources';
import type { Trial, TriedPart, TriedSentence } from './try-grammar';

/** As `tryGrammar`, for the other rule languages. A sentence with no whole parse counts as rejected. */
export async function tryParser(
  name: string,
  library: UserLibrary,
  blocks: readonly string[],
  trees: TreeSettings,
  size: number,
): Promise<Trial> {
  const parser = await loadRuleParser(name, resourcesOf(library));
  const parts = parser.rules.map(({ name, span }): TriedPart => ({
    kind: 'rule',
    name,
    span,
    hits: [],
    contradictions: [],
  }));
  const total = emptyTally();
  const sample = await sampleSentences(blocks, size, trees.layer);
  const sentences = sample.map(({ place, sentence }, number): TriedSentence => {
    const { trees: ranked, uses, caveat } = parser.explain(sentence);
    const [tree, gold] = [ranked[0]!, importedTree(sentence)];
    for (const { rule, attached } of uses) {
      const { hits, contradictions } = parts[rule]!;
      if (hits.at(-1)?.sentence !== number) hits.push({ sentence: number });
      const note = gold && misattachment(sentence, attached, tree, gold);
      if (note) contradictions.push({ sentence: number, note });
    }
    const tally = gold && scoreTree(sentence, gold, tree);
    if (tally) addTally(total, tally);
    const digest = JSON.stringify([caveat, tree.parents, tree.relations]);
    return {
      ...place,
      rejectedBy: caveat ? 'Only a partial parse' : null,
      note: caveat ?? 'parsed',
      digest,
      tally,
    };
  });
  return { parts, sentences, tally: total, hasLinks: true, runaway: undefined };
}

function misattachment({ words }: Sentence, attached: readonly number[], tree: Tree, gold: Tree) {
  const word = attached.find((each) => tree.parents[each] !== gold.parents[each]);
  if (word === undefined || isPragueStyle(gold)) return undefined;
  const named = (each: number) => (each === ROOT ? 'the root' : `“${words[each]!.form}”`);
  return `${named(word)} belongs under ${named(gold.parents[word]!)}, not ${named(tree.parents[word]!)}`;
}

export type PlacedProposal = Omit<Proposal, 'completes'> & {
  readonly completes: readonly (Place & { readonly note: string })[];
};

export async function proposeRules(
  name: string,
  library: UserLibrary,
  blocks: readonly string[],
  trees: TreeSettings,
  size: number,
): Promise<PlacedProposal[]> {
  const parser = await loadRuleParser(name, resourcesOf(library));
  const sample = await sampleSentences(blocks, size, trees.layer);
  const proposals = parser.propose?.(sample.map(({ sentence }) => sentence)) ?? [];
  return proposals.map((each) => ({
    ...each,
    completes: each.completes.map((i) => ({ ...sample[i]!.place, note: 'parsed only in part' })),
  }));
}

/** A grammar in the same language as the named one. */
export async function induceGrammar(name: string): Promise<string> {
  const treebank: Sentence[] = [];
  let hasTrees = false;
  for (const block of (await listFiles()).flatMap(({ blocks }) => blocks)) {
    for (const { sentence, tree } of await knownTreesIn(block)) {
      hasTrees = true;
      if (!isPragueStyle(tree)) treebank.push(withTree(sentence, tree));
    }
  }
  if (!hasTrees) throw new Error('The corpus has no trees. Add a treebank, or review some parses.');
  if (treebank.length === 0) throw new Error('There are no trees with UD relations to learn from.');
  return (await loadLanguage(name)).induce!(treebank);
}
