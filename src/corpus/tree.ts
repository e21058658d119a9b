import { NO_HEAD, type Sentence } from './sentence';

export const ROOT = -1;

/** The relation of an arc from a phrase to one of its parts. No named relation is empty. */
export const CONTAINS = '';

/**
 * The one type for dependency, constituency and mixed trees, after Treeton.
 *
 * Nodes are numbered: first the sentence's words, then the phrases. Each node has one arc that
 * leads to it, a named relation or `CONTAINS`. A word's feature structure is that of its chosen
 * analysis, and a phrase spans the words that it contains, gaps and all.
 */
export interface Tree {
  /** `file`, or the name of the parser that made it. */
  readonly source: string;
  readonly parents: readonly number[];
  readonly relations: readonly string[];
  /** The labels of the nodes that follow the words. */
  readonly phrases: readonly string[];
  /** For each word, the index of the analysis that the tree uses, if it chose. */
  readonly choices?: readonly number[];
  /** For each word, from 0 to 1: how likely its parser takes its head to be right. */
  readonly confidences?: readonly number[];
  /** Why it ranks where it does, such as its penalties item by item. */
  readonly remark?: string;
}

export const FROM_FILE = 'file';

export function hasTree({ words }: Sentence): boolean {
  return words.every(({ head }) => head !== NO_HEAD);
}

/** The tree that came with the file, if there is one. */
export function importedTree(sentence: Sentence): Tree | undefined {
  if (!hasTree(sentence)) return undefined;
  return {
    source: FROM_FILE,
    parents: sentence.words.map(({ head }) => head - 1),
    relations: sentence.words.map(({ relation }) => relation),
    phrases: [],
  };
}

/** An attachment with less confidence than this is worth a look; with less than that, a toss-up. */
export const UNSURE = 0.85;
export const VERY_UNSURE = 0.55;

export interface Doubt {
  readonly word: number;
  readonly confidence: number;
}

/** The unsure attachments, the weakest first. Where a comma hangs is of no interest. */
export function doubtsIn({ confidences = [], relations }: Tree): Doubt[] {
  return confidences
    .map((confidence, word) => ({ word, confidence }))
    .filter(({ word, confidence }) => confidence < UNSURE && relations[word] !== 'punct')
    .sort((a, b) => a.confidence - b.confidence);
}

const NO_CHILDREN = new Array<number>(0);

/** For each node its children, in order. */
export function childrenOf(parents: readonly number[]): (readonly number[])[] {
  // Lists of just the right length, filled from the back: a corpus has millions of them.
  const counts = new Array<number>(parents.length).fill(0);
  for (const parent of parents) if (parent !== ROOT) counts[parent]!++;
  const children = counts.map((count) => (count > 0 ? new Array<number>(count) : NO_CHILDREN));
  for (let node = parents.length - 1; node >= 0; node--) {
    const parent = parents[node]!;
    if (parent !== ROOT) children[parent]![--counts[parent]!] = node;
  }
  return children;
}

/** The node and all below it, in order. */
export function subtreeOf(children: readonly (readonly number[])[], node: number): number[] {
  const nodes = [node];
  for (const each of nodes) nodes.push(...children[each]!);
  return nodes.sort((a, b) => a - b);
}

/** A node that is its own ancestor, if there is one. */
export function findCycle(parents: readonly number[]): number | undefined {
  const reachedFrom = parents.map(() => ROOT);
  for (let start = 0; start < parents.length; start++) {
    let node = start;
    while (node >= 0 && reachedFrom[node] === ROOT) {
      reachedFrom[node] = start;
      node = parents[node]!;
    }
    if (node >= 0 && reachedFrom[node] === start) return node;
  }
  return undefined;
}

/** The sentence with each word left the one analysis that the tree chose. */
export function disambiguate(sentence: Sentence, { choices }: Tree): Sentence {
  if (!choices) return sentence;
  const words = sentence.words.map((word, i) =>
    word.analyses.length === 1 ? word : { ...word, analyses: [word.analyses[choices[i]!]!] },
  );
  return { ...sentence, words };
}

/** Prague analytical functions are capitalised (`Sb`, `AuxP`); UD relations are not. */
export function isPragueStyle({ relations }: Tree): boolean {
  return relations.some(
    (relation) => relation.charCodeAt(0) < 0x60 && /^[A-Z][a-z]/.test(relation),
  );
}

/** Without its subtype: `obl` for `obl:arg`. */
export function baseRelation(relation: string): string {
  const colon = relation.indexOf(':');
  return colon < 0 ? relation : relation.slice(0, colon);
}
