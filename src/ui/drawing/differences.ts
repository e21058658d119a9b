import { childrenOf, CONTAINS, ROOT, subtreeOf, type Tree } from '../../corpus/tree';

/** The words whose head or relation is not the same in the other dependency tree. */
export function differences(tree: Tree, other: Tree | undefined): number[] {
  if (!other) return [];
  return [...tree.parents.keys()].filter(
    (word) =>
      tree.parents[word] !== other.parents[word] || tree.relations[word] !== other.relations[word],
  );
}

/** The node whose edge stands for a word's arc: the largest phrase that it heads, or else itself. */
export function carrierOf(
  { parents, relations, phrases }: Tree,
  word: number,
  head: number,
): number {
  const children = childrenOf(parents);
  const isHeaded = (node: number) =>
    node !== ROOT &&
    node >= parents.length - phrases.length &&
    !subtreeOf(children, node).includes(head);
  let node = word;
  while (relations[node] === CONTAINS && isHeaded(parents[node]!)) node = parents[node]!;
  return node;
}
