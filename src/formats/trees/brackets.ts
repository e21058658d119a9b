import type { Sentence } from '../../corpus/sentence';
import { tokensOf, type Token } from '../../corpus/tokens';
import { childrenOf, CONTAINS, ROOT, subtreeOf, type Tree } from '../../corpus/tree';

export interface Branch {
  readonly label: string;
  /** The word's index; undefined for a phrase. */
  readonly word: number | undefined;
  /** The multiword token that the word is a part of. */
  readonly token: string | undefined;
  readonly relation: string;
  readonly branches: readonly Branch[];
}

export function multiwordsOf(sentence: Sentence): Token[] {
  return tokensOf(sentence).filter(({ firstWord, lastWord }) => firstWord < lastWord);
}

/** The tree as nested branches, each node's in the order of their first words. */
export function branchesOf(sentence: Sentence, tree: Tree): Branch[] {
  const { words } = sentence;
  const multiwords = multiwordsOf(sentence);
  const children = childrenOf(tree.parents);
  const build = (nodes: readonly number[]): Branch[] =>
    nodes
      .toSorted((a, b) => subtreeOf(children, a)[0]! - subtreeOf(children, b)[0]!)
      .map((node) => ({
        label: words[node]?.form ?? tree.phrases[node - words.length]!,
        word: node < words.length ? node : undefined,
        token: multiwords.find(({ firstWord, lastWord }) => firstWord <= node && node <= lastWord)
          ?.text,
        relation: tree.relations[node]!,
        branches: build(children[node]!),
      }));
  return build([...tree.parents.keys()].filter((node) => tree.parents[node] === ROOT));
}

/**
 * `(VP (NP 1=zlý 2=pes) 3=spí)`, or `(root 3=spí (nsubj 2=pes (amod 1=zlý)))`. Words carry their
 * numbers, since brackets alone cannot give their order where a phrase has a gap. The parts of a
 * multiword token name it: `1=aby[abych] 2=bych[abych]`.
 */
export function writeBrackets(sentence: Sentence, tree: Tree): string {
  const escape = (text: string) =>
    text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-').replace(/\s/g, '_');
  const write = ({ label, word, token, relation, branches }: Branch): string => {
    const name = escape(token === undefined ? label : `${label}[${token}]`);
    const own = word === undefined ? name : `${word + 1}=${name}`;
    const parts = [relation === CONTAINS ? [] : escape(relation), own, branches.map(write)].flat();
    return parts.length > 1 ? `(${parts.join(' ')})` : own;
  };
  return `${branchesOf(sentence, tree).map(write).join(' ')}\n`;
}
