import { morphologyOf } from './morphology';
import type { Sentence } from './sentence';
import { childrenOf, CONTAINS, ROOT, subtreeOf, type Tree } from './tree';

/** The kinds of word in the order in which they head a phrase, with the phrase's label. */
const PHRASES = new Map(
  Object.entries({
    verb: 'VP',
    noun: 'NP',
    pron: 'NP',
    adj: 'AP',
    num: 'NumP',
    adv: 'AdvP',
    prep: 'PP',
  }),
);

const catOf = ({ words }: Sentence, word: number) => morphologyOf(words[word]!.analyses[0]!).cat;

export function isDependencyTree({ phrases }: Tree): boolean {
  return phrases.length === 0;
}

/** The words under a node, in order. */
export function yieldOf(
  tree: Tree,
  children: readonly (readonly number[])[],
  node: number,
): number[] {
  return subtreeOf(children, node).filter(
    (each) => each < tree.parents.length - tree.phrases.length,
  );
}

/** Each word with dependents makes a phrase with them. Crossing arcs give it gaps. */
export function toConstituency(sentence: Sentence, tree: Tree): Tree {
  if (!isDependencyTree(tree)) return tree;
  const heads = [...new Set(tree.parents)].filter((word) => word !== ROOT).sort((a, b) => a - b);
  if (heads.length === 0) return tree;
  const phraseOf = new Map(heads.map((word, i) => [word, tree.parents.length + i]));
  const above = (word: number) => phraseOf.get(tree.parents[word]!) ?? ROOT;
  const parents = [
    ...tree.parents.map((_, word) => phraseOf.get(word) ?? above(word)),
    ...heads.map(above),
  ];
  const phrases = heads.map((head) => {
    const hasPreposition = tree.relations.some(
      (r, word) => r === 'case' && tree.parents[word] === head,
    );
    return hasPreposition ? 'PP' : (PHRASES.get(catOf(sentence, head)) ?? 'XP');
  });
  return { ...tree, parents, relations: parents.map(() => CONTAINS), phrases };
}

/** A phrase is headed by the part that it contains; of several, by the first of the highest kind. */
export function toDependency(sentence: Sentence, tree: Tree): Tree {
  if (isDependencyTree(tree)) return tree;
  const { length } = sentence.words;
  const children = childrenOf(tree.parents);
  const rank = (word: number) =>
    [...PHRASES.keys(), catOf(sentence, word)].indexOf(catOf(sentence, word));
  const parents = sentence.words.map(() => ROOT);
  const relations = sentence.words.map(() => 'root');

  function headOf(node: number): number {
    const parts = children[node]!.map((child) => ({
      word: headOf(child),
      relation: tree.relations[child]!,
    }));
    const contained = parts.filter(({ relation }) => relation === CONTAINS).map(({ word }) => word);
    const head = node < length ? node : contained.sort((a, b) => rank(a) - rank(b) || a - b)[0]!;
    for (const { word, relation } of parts.filter((part) => part.word !== head)) {
      parents[word] = head;
      relations[word] = relation || (catOf(sentence, word) === 'punct' ? 'punct' : 'dep');
    }
    return head;
  }
  tree.parents.forEach((parent, node) => parent === ROOT && headOf(node));
  return { ...tree, parents, relations, phrases: [] };
}

/**
 * Both views in one structure (Novák 1962, §2.3; Treeton's mixed tree): a phrase contains its
 * head, and its other parts depend on that head by name.
 */
export function toMixed(constituency: Tree, dependency: Tree): Tree {
  const children = childrenOf(constituency.parents);
  const parents = [...constituency.parents];
  const relations = [...constituency.relations];
  const depthOf = (word: number): number =>
    word === ROOT ? 0 : 1 + depthOf(dependency.parents[word]!);
  const topOf = (node: number) =>
    yieldOf(constituency, children, node).reduce((a, b) => (depthOf(b) < depthOf(a) ? b : a));
  for (let phrase = dependency.parents.length; phrase < parents.length; phrase++) {
    const top = topOf(phrase);
    const head = children[phrase]!.find((part) => topOf(part) === top)!;
    for (const part of children[phrase]!.filter((each) => each !== head)) {
      parents[part] = head;
      relations[part] = dependency.relations[topOf(part)]!;
    }
  }
  return { ...constituency, parents, relations };
}

/** The words whose arcs cross another arc. */
export function crossingArcs({ parents }: Tree): Set<number> {
  // The root's arc comes from before the first word, which is where `ROOT` stands.
  const arcs = parents.map((head, word) => ({
    word,
    left: Math.min(head, word),
    right: Math.max(head, word),
  }));
  const crossing = new Set<number>();
  for (const a of arcs) {
    for (const b of arcs) {
      if (a.left < b.left && b.left < a.right && a.right < b.right)
        crossing.add(a.word).add(b.word);
    }
  }
  return crossing;
}
