import type { Sentence } from '../../corpus/sentence';
import { childrenOf, CONTAINS, ROOT, subtreeOf, type Tree } from '../../corpus/tree';

export interface Branch {
  readonly label: string;
  /** The word's index; undefined for a phrase. */
  readonly word: number | undefined;
  readonly relation: string;
  readonly branches: readonly Branch[];
}

/** The tree as nested branches, each node's in the order of their first words. */
export function branchesOf({ words }: Sentence, tree: Tree): Branch[] {
  const children = childrenOf(tree.parents);
  const build = (nodes: readonly number[]): Branch[] =>
    nodes
      .toSorted((a, b) => subtreeOf(children, a)[0]! - subtreeOf(children, b)[0]!)
      .map((node) => ({
        label: words[node]?.form ?? tree.phrases[node - words.length]!,
        word: node < words.length ? node : undefined,
        relation: tree.relations[node]!,
        branches: build(children[node]!),
      }));
  return build([...tree.parents.keys()].filter((node) => tree.parents[node] === ROOT));
}

/**
 * `(VP (NP 1=zlý 2=pes) 3=spí)`, or `(root 3=spí (nsubj 2=pes (amod 1=zlý)))`. Words carry their
 * numbers, since brackets alone cannot give their order where a phrase has a gap.
 */
export function writeBrackets(sentence: Sentence, tree: Tree): string {
  const escape = (text: string) =>
    text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-').replace(/\s/g, '_');
  const write = ({ label, word, relation, branches }: Branch): string => {
    const own = word === undefined ? escape(label) : `${word + 1}=${escape(label)}`;
    const parts = [relation === CONTAINS ? [] : escape(relation), own, branches.map(write)].flat();
    return parts.length > 1 ? `(${parts.join(' ')})` : own;
  };
  return `${branchesOf(sentence, tree).map(write).join(' ')}\n`;
}
