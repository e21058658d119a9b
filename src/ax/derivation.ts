import { CONTAINS, ROOT, type Tree } from '../corpus/tree';
import type { Structure } from '../unification/structure';
import type { Output, Rule, Target } from './program';
import {
  groupRange,
  historyOf,
  latest,
  type Application,
  type Reading,
  type Trail,
} from './run/reading';

/** A dependency between two words of the sentence. */
export interface Arc {
  readonly head: number;
  readonly dependent: number;
  readonly relation: string;
}

/** One application of a rule, told in words of the sentence. */
export interface Reduction {
  readonly rule: Rule;
  /** The words that the consumed items stood for. Items that were only copied are not among them. */
  readonly consumed: readonly number[];
  /** The words that the new items stand for. */
  readonly kept: readonly number[];
  /** Those that the rule's links name. */
  readonly arcs: readonly Arc[];
  /** What the rule's constraints left of each word that was bound. */
  readonly bindings: readonly { readonly word: number; readonly value: Structure }[];
}

/** A reading's history, and the words that its items stand for in the end. */
export interface Derivation {
  readonly length: number;
  readonly reductions: readonly Reduction[];
  readonly remaining: readonly number[];
}

/** For an item that a rule made out of nothing. */
const NO_WORD = -1;
const isWord = (word: number) => word !== NO_WORD;

export function derivationOf(reading: Reading): Derivation {
  const history = historyOf(reading);
  const words = (history[0]?.before ?? reading).items.map((_, word) => word);
  const length = words.length;
  const reductions = history.map((application) => replay(application, words));
  return { length, reductions, remaining: words.filter(isWord) };
}

/** Does to `words`, which has the word that each item stands for, what the rule did to the items. */
function replay({ rule, from, to, trail }: Application, words: number[]): Reduction {
  const binds: Trail[] = [];
  for (let step = trail; step; step = step.previous) if (step.step === 'bind') binds.unshift(step);
  const wordsOf = ({ kind, index }: Target) =>
    kind === 'group'
      ? words.slice(...groupRange(trail, index))
      : binds.filter(({ slot }) => slot === index).map(({ position }) => words[position]!);

  const arcs = rule.links.flatMap(({ relation, ...ends }) => {
    const head = wordsOf(ends.head).find(isWord);
    if (head === undefined) return [];
    const dependents = wordsOf(ends.dependent).filter((word) => isWord(word) && word !== head);
    return dependents.map((dependent) => ({ head, dependent, relation }));
  });
  const copied = rule.replacement.flatMap((output) =>
    output.kind === 'copy' ? wordsOf({ kind: 'group', index: output.group }) : [],
  );
  const consumed = words.slice(from, to).filter((word) => isWord(word) && !copied.includes(word));

  const kept: number[] = [];
  const standsFor = (output: Output): number => {
    const namesakes = output.kind === 'variable' ? output.namesakes : [];
    const bound = namesakes.map((variable) => latest(trail, 'bind', variable)).find(Boolean);
    if (bound) return words[bound.position]!;
    const free = consumed.filter((w) => !kept.includes(w) && !arcs.some((a) => a.dependent === w));
    return free.find((word) => arcs.some(({ head }) => head === word)) ?? free[0] ?? NO_WORD;
  };
  const replacement = rule.replacement.flatMap((output) => {
    if (output.kind === 'copy') return wordsOf({ kind: 'group', index: output.group });
    kept.push(standsFor(output));
    return kept.at(-1)!;
  });

  const bindings = binds
    .map(({ position, value }) => ({ word: words[position]!, value: value! }))
    .filter(({ word }) => isWord(word));
  words.splice(from, to - from, ...replacement);
  return { rule, consumed, kept: kept.filter(isWord), arcs, bindings };
}

/**
 * The history as a constituency tree: each application that joins several items into one is a
 * phrase, named after its rule, over what it consumed. What it only copied makes a gap.
 */
export function constituencyOf({ length, reductions }: Derivation, source: string): Tree {
  const parents = new Array<number>(length).fill(ROOT);
  const phrases: string[] = [];
  const topNodes = parents.map((_, word) => word);
  for (const { rule, consumed, kept, arcs } of reductions) {
    const head = kept[0] ?? arcs[0]?.head;
    if (head === undefined) continue;
    const members = new Set([head, ...consumed.filter((word) => !kept.includes(word))]);
    if (members.size < 2) continue;
    const phrase = parents.push(ROOT) - 1;
    phrases.push(rule.name);
    for (const word of members) parents[topNodes[word]!] = phrase;
    for (const word of members) topNodes[word] = phrase;
  }
  return { source, parents, relations: parents.map(() => CONTAINS), phrases };
}
