import { CZECH_CASES } from '../../corpus/attributes';
import { morphologyOf, plainLemma } from '../../corpus/morphology';
import type { Sentence } from '../../corpus/sentence';
import { baseRelation, childrenOf, ROOT } from '../../corpus/tree';
import { FILLERS, VERBS } from '../../languages/cs/word-classes';
import type { Guide } from './guide';
import { hashOf, PROPERTIES, type Property } from './vocabulary';
import { wordClassOf, type WordClass } from './word-class';

export interface OutlinedWord {
  readonly wordClass: WordClass;
  readonly lemma: string;
  readonly kind: number;
  /** The guide's, without its subtype. */
  readonly relation: string;
  /** As the lists of government spell it: `na+4`, `3`. Empty for a word without a case. */
  readonly slot: string;
  readonly reflexive: string;
  /** It is a finite verb, or has one for its auxiliary. */
  readonly isPredicate: boolean;
}

/** A sentence as templates see it, under one tree: the guide's for arcs, the final one for labels. */
export interface Outline {
  readonly words: readonly OutlinedWord[];
  readonly parents: readonly number[];
  readonly votes: readonly number[];
  readonly children: readonly (readonly number[])[];
  /** The ends of each word's phrase. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** For each word the nearest predicate at or above it, or else the root. */
  readonly clauses: readonly number[];
  /** From 0 to 3: how many nouns and adjectives there are to a verb. Laws have many, stories few. */
  readonly style: number;
  /** Hashed `PROPERTIES`: a row for no word, one for the root, and one for each word. */
  readonly table: Int32Array;
}

export const NO_WORD = -2;

export function rowOf(word: number): number {
  return (word - NO_WORD) * PROPERTIES.length;
}

const AUXILIARY = /^(být|bývat)$/;
const RELATIVE = /^pron\((jenz|jaky|kdo|jehoz)/;
const ARGUMENTS = ['nsubj', 'obj', 'xcomp', 'ccomp'];

/** Each lemma's first class. */
const byLemma = (classes: Record<string, ReadonlySet<string>>) =>
  new Map(
    Object.entries(classes)
      .reverse()
      .flatMap(([name, lemmas]) => [...lemmas].map((each) => [each.replace(/_.*/, ''), name])),
  );
const MEANINGS = byLemma(FILLERS);
const VERB_MEANINGS = byLemma(VERBS);

export function outlineOf(sentence: Sentence, guide: Guide, parents: readonly number[]): Outline {
  const { relations, choices } = guide.tree;
  const children = childrenOf(parents);
  const topDown = [parents.indexOf(ROOT)];
  for (const word of topDown) for (const child of children[word]!) topDown.push(child);
  const { first, last } = phraseEnds(parents, topDown);
  const plain = sentence.words.map(({ form, analyses }, i) => {
    const analysis = analyses[choices?.[i] ?? 0]!;
    const lemma = plainLemma(form, analysis);
    return {
      form: form.toLowerCase(),
      lemma: /^\d/.test(lemma) ? '0' : /^["„“”«»]$/.test(lemma) ? '"' : lemma.toLowerCase(),
      isProper: lemma !== lemma.toLowerCase(),
      wordClass: wordClassOf(morphologyOf(analysis)),
      relation: baseRelation(relations[i]!),
    };
  });

  const table = new Int32Array(rowOf(plain.length));
  table.fill(hashOf('root'), rowOf(ROOT), rowOf(0));
  const words = plain.map(({ form, lemma, isProper, wordClass, relation }, i): OutlinedWord => {
    const { cat, subclass, case: wordCase, gender } = wordClass;
    let [prep, opener, group, reflexive, isPredicate] = ['', '', '', '', wordClass.isFinite];
    for (const at of children[i]!) {
      const child = plain[at]!;
      const { cat: childCat, subclass: childClass, isFinite } = child.wordClass;
      if (childCat === 'prep') prep ||= child.lemma;
      else if (childClass === 'conj(subord)') opener += child.lemma;
      else if (childClass === 'conj(coord)' && at < i) opener += '&';
      else if (RELATIVE.test(childClass)) opener += '?';
      else if (childCat === 'punct' && at === first[i]) opener += child.lemma;
      else if (/^s[ei]$/.test(child.form)) reflexive = child.form;
      else if (AUXILIARY.test(child.lemma) && children[at]!.length === 0) {
        group = childClass === 'verb(cond)' ? 'by' : 'být';
        isPredicate ||= isFinite;
      }
    }
    const isClosed = /^(prep|conj|punct|partic)$/.test(cat) || AUXILIARY.test(lemma);
    const verbForm = wordClass.isFinite ? 'finite' : subclass;
    const values: Record<Property, string> = {
      form,
      lemma,
      suffix: lemma.slice(-3),
      meaning: (cat === 'verb' ? VERB_MEANINGS : MEANINGS).get(lemma) ?? '',
      cat,
      class: subclass,
      case: wordCase,
      kind: /^(verb|conj)$/.test(cat) ? verbForm : cat === 'punct' ? lemma : cat + wordCase,
      tag: subclass + wordCase + (isClosed ? lemma : ''),
      gender,
      proper: isProper ? 'yes' : '',
      relation: relations[i]!,
      rule: guide.rules[i]!,
      prep: prep + wordCase,
      opener,
      group: group + reflexive,
      arguments: ARGUMENTS.filter((each) =>
        children[i]!.some((child) => plain[child]!.relation === each),
      ).join(),
      size: `${Math.min(i - first[i]!, 2)}${Math.min(last[i]! - i, 2)}`,
    };
    let at = rowOf(i);
    for (const property of PROPERTIES) table[at++] = hashOf(values[property]);
    const number = CZECH_CASES.indexOf(wordCase) + 1;
    const slot = number > 0 && cat !== 'prep' ? `${prep && `${prep}+`}${number}` : '';
    return { wordClass, lemma, kind: hashOf(values.kind), relation, slot, reflexive, isPredicate };
  });
  const clauses = parents.map(() => ROOT);
  for (const word of topDown) {
    clauses[word] = words[word]!.isPredicate ? word : (clauses[parents[word]!] ?? ROOT);
  }
  const style = styleOf(words);
  return {
    words,
    parents,
    votes: guide.tree.parents,
    children,
    first,
    last,
    clauses,
    style,
    table,
  };
}

function styleOf(words: readonly OutlinedWord[]): number {
  const count = (cats: RegExp) => words.filter(({ wordClass }) => cats.test(wordClass.cat)).length;
  const ratio = count(/^(noun|adj)$/) / (count(/^verb$/) + 0.5);
  return [2, 3.5, 6].filter((limit) => ratio > limit).length;
}

function phraseEnds(parents: readonly number[], topDown: readonly number[]) {
  const first = Int32Array.from(parents.keys());
  const last = first.slice();
  for (const word of topDown.toReversed()) {
    const parent = parents[word]!;
    if (parent === ROOT) continue;
    first[parent] = Math.min(first[parent]!, first[word]!);
    last[parent] = Math.max(last[parent]!, last[word]!);
  }
  return { first, last };
}
