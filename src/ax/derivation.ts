import { CONTAINS, ROOT, type Tree } from '../corpus/tree';
import { finished } from '../unification/draft';
import type { Structure } from '../unification/structure';
import { unify } from '../unification/unify';
import type { Rule, Target } from './program';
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
  readonly application: Application;
  /** The word that each matched item stood for, from the first. */
  readonly matched: readonly number[];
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
function replay(application: Application, words: number[]): Reduction {
  const { rule, from, to, trail } = application;
  const matched = words.slice(from, to);
  const arcs = arcsOf(application, words);
  const consumed = matched.filter((word) => isWord(word) && !isCopied(word, application, words));

  const kept: number[] = [];
  const replacement: number[] = [];
  for (const output of rule.replacement) {
    if (output.kind === 'copy') {
      const range = groupRange(trail, output.group);
      for (let i = range[0]; i < range[1]; i++) replacement.push(words[i]!);
    } else {
      const bound = output.kind === 'variable' ? boundTo(output.namesakes, trail) : undefined;
      const word = bound ? words[bound.position]! : likeliestHead(consumed, kept, arcs);
      replacement.push(word);
      if (isWord(word)) kept.push(word);
    }
  }
  words.splice(from, to - from, ...replacement);
  return { rule, consumed, kept, arcs, application, matched };
}

function isCopied(word: number, { rule, trail }: Application, words: readonly number[]): boolean {
  for (const output of rule.replacement) {
    if (output.kind !== 'copy') continue;
    const range = groupRange(trail, output.group);
    for (let i = range[0]; i < range[1]; i++) if (words[i] === word) return true;
  }
  return false;
}

function arcsOf({ rule, trail }: Application, words: readonly number[]): Arc[] {
  const arcs: Arc[] = [];
  for (const link of rule.links) {
    const head = wordsOf(link.head, trail, words).find(isWord);
    if (head === undefined) continue;
    for (const dependent of wordsOf(link.dependent, trail, words)) {
      if (isWord(dependent) && dependent !== head)
        arcs.push({ head, dependent, relation: link.relation });
    }
  }
  return arcs;
}

function wordsOf(
  { kind, index }: Target,
  trail: Trail | undefined,
  words: readonly number[],
): number[] {
  if (kind === 'group') {
    const range = groupRange(trail, index);
    return words.slice(range[0], range[1]);
  }
  const last = latest(trail, 'bind', index);
  const found = last ? [words[last.position]!] : [];
  for (let bind = last; (bind = latest(bind?.previous, 'bind', index));)
    found.unshift(words[bind.position]!);
  return found;
}

function boundTo(variables: readonly number[], trail: Trail | undefined): Trail | undefined {
  for (const variable of variables) {
    const bind = latest(trail, 'bind', variable);
    if (bind) return bind;
  }
  return undefined;
}

/** For a new item that names no word: one that is still free, and if possible has dependents. */
function likeliestHead(consumed: readonly number[], kept: readonly number[], arcs: readonly Arc[]) {
  const free = consumed.filter((w) => !kept.includes(w) && !arcs.some((a) => a.dependent === w));
  return free.find((word) => arcs.some(({ head }) => head === word)) ?? free[0] ?? NO_WORD;
}

/** What the rule's constraints left of each word that was bound, in the order of binding. */
export function bindingsOf({
  application,
  matched,
}: Reduction): { word: number; value: Structure }[] {
  const { rule, before, from, trail } = application;
  const bindings = [];
  for (let bind = trail; bind; bind = bind.previous) {
    const { step, slot, position, value } = bind;
    const word = matched[position - from] ?? NO_WORD;
    if (step !== 'bind' || !isWord(word)) continue;
    const { structure } = before.items[position]!;
    bindings.push({
      word,
      value: value ? finished(value) : unify(rule.initialValues![slot]!, structure)!,
    });
  }
  return bindings.reverse();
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
