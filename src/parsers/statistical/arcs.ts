import { ROOT } from '../../corpus/tree';
import { NO_WORD, type Outline, type OutlinedWord } from './outline';
import { FACTS, type Fact } from './vocabulary';
import { agreementOf } from './word-class';

/** Some arcs into each word, with all that templates may ask of them worked out once. */
export interface Arcs extends Pick<Outline, 'parents' | 'first' | 'last' | 'table'> {
  readonly heads: readonly (readonly number[])[];
  /** The arcs are numbered through. This is the number of each word's first. */
  readonly starts: readonly number[];
  /** For each arc its `FACTS`, and then the nearest sibling on the head's side. */
  readonly facts: Int16Array;
}

export const ARC_CELLS = FACTS.length + 1;
const CELL = Object.fromEntries(FACTS.map((fact, i) => [fact, i])) as Record<Fact, number>;

/** Words further from the dependent are not looked at, which keeps the time linear. */
const HORIZON = 60;

/** Unless it `looksBetween` the two words, it gives only the `PLAIN_FACTS`, and no sibling. */
export function describeArcs(outline: Outline, heads: Arcs['heads'], looksBetween = true): Arcs {
  const { parents, first, last, table } = outline;
  let count = 0;
  const starts = heads.map(({ length }) => (count += length) - length);
  const facts = new Int16Array(count * ARC_CELLS);
  for (let word = 0, at = 0; word < heads.length; word++) {
    for (const head of heads[word]!) {
      notePlainFacts(outline, word, head, facts, at);
      if (looksBetween) noteOtherFacts(outline, word, head, facts, at);
      at += ARC_CELLS;
    }
  }
  return { parents, first, last, table, heads, starts, facts };
}

function notePlainFacts(
  outline: Outline,
  word: number,
  head: number,
  facts: Int16Array,
  at: number,
) {
  facts[at + CELL.vote] = outline.paths.between(word, head);
  facts[at + CELL.style] = outline.style;
  facts[at + CELL.clause] = head === ROOT ? -1 : clauseOf(outline, word, head);
  if (head === ROOT) return;
  const step = head > word ? 1 : -1;
  const edge = step > 0 ? outline.last[word]! : outline.first[word]!;
  facts[at + CELL.direction] = step;
  facts[at + CELL.distance] = step * bucket(step * (head - word));
  facts[at + CELL.gap] = step * (1 + bucket(Math.max(step * (head - edge), 0)));
}

function noteOtherFacts(
  outline: Outline,
  word: number,
  head: number,
  facts: Int16Array,
  at: number,
) {
  const { words, parents } = outline;
  const dependent = words[word]!;
  const governor = head === ROOT ? undefined : words[head]!;
  const step = head > word ? 1 : -1;
  const left = Math.min(word, head);
  const right = Math.max(word, head);

  let verbs = 0,
    commas = 0,
    conjunctions = 0,
    rank = 0,
    crossings = 0,
    brackets = 0,
    quotes = 0;
  let sibling = NO_WORD;
  for (let i = word + step; i !== head && Math.abs(i - word) < HORIZON; i += step) {
    const { wordClass, lemma } = words[i]!;
    const parent = parents[i]!;
    if (wordClass.isFinite) verbs++;
    if (wordClass.cat === governor?.wordClass.cat) rank++;
    if (parent === head && sibling === NO_WORD && wordClass.cat !== 'punct') sibling = i;
    if (parent < left || parent > right) crossings++;
    if (wordClass.subclass === 'conj(coord)') conjunctions++;
    if (wordClass.cat !== 'punct') continue;
    if (lemma === '(') brackets++;
    else if (lemma === ')') brackets--;
    else if (lemma === '"') quotes++;
    else commas++;
  }

  facts[at + CELL.agreement] = governor ? agreementOf(dependent.wordClass, governor.wordClass) : -1;
  facts[at + CELL.government] = governor ? governmentOf(outline, governor, dependent) : 0;
  facts[at + CELL.verbs] = Math.min(verbs, 2);
  facts[at + CELL.commas] = Math.min(commas, 3);
  facts[at + CELL.conjunctions] = Math.min(conjunctions, 2);
  facts[at + CELL.rank] = Math.min(rank, 3);
  facts[at + CELL.crossings] = Math.min(crossings, 2);
  facts[at + CELL.twin] = governor ? twinOf(outline, word, head) : 0;
  facts[at + CELL.likeness] = governor ? likenessOf(governor, dependent) : -1;
  facts[at + CELL.brackets] = 3 * (quotes % 2) + Math.sign(brackets);
  facts[at + FACTS.length] = sibling;
}

/** Whether the head has another child of the word's relation, and one of its form. */
function twinOf({ words, children }: Outline, word: number, head: number): number {
  const dependent = words[word]!;
  const others = children[head]!;
  let twin = 0;
  for (let k = 0; k < others.length && k < HORIZON; k++) {
    if (others[k] === word) continue;
    const { relation, slot } = words[others[k]!]!;
    if (relation === dependent.relation) twin |= 1;
    if (slot && slot === dependent.slot) twin |= 2;
  }
  return twin;
}

/** Whether each is a predicate, and whether the head is in the clause that the word hangs in. */
function clauseOf({ words, parents, clauses }: Outline, word: number, head: number): number {
  const parent = parents[word]!;
  const isInside = clauses[head] === (parent === ROOT ? ROOT : clauses[parent]);
  return (
    4 * Number(words[word]!.isPredicate) + 2 * Number(words[head]!.isPredicate) + Number(isInside)
  );
}

function bucket(distance: number): number {
  return distance < 5 ? distance : distance < 7 ? 5 : distance < 11 ? 6 : distance < 20 ? 7 : 8;
}

const GOVERNMENT = { irrelevant: 0, unknown: 1, other: 2, governed: 3, intransitive: 4 };

function governmentOf({ language }: Outline, head: OutlinedWord, { slot }: OutlinedWord) {
  if (head.wordClass.cat !== 'verb' || !slot) return GOVERNMENT.irrelevant;
  return GOVERNMENT[language.governmentOf(head.lemma, head.reflexive, slot)];
}

/** Conjuncts tend to be alike. */
function likenessOf(one: OutlinedWord, other: OutlinedWord): number {
  const bothPredicates = Number(one.isPredicate && other.isPredicate);
  if (one.wordClass.subclass !== other.wordClass.subclass) return bothPredicates;
  const endsAlike = one.lemma.slice(-2) === other.lemma.slice(-2);
  const lexical = one.lemma === other.lemma ? 3 : endsAlike ? 2 : 1;
  return bothPredicates + 2 * Number(one.slot === other.slot) + 4 * lexical;
}
