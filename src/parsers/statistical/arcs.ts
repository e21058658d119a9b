import { ROOT } from '../../corpus/tree';
import { governs, isIntransitive, isListed } from '../../languages/cs/government';
import { wayBetween } from './candidates';
import { NO_WORD, type Outline, type OutlinedWord } from './outline';
import { FACTS } from './vocabulary';
import { agreementOf } from './word-class';

/** Some arcs into each word, with all that templates may ask of them worked out once. */
export interface Arcs extends Pick<Outline, 'parents' | 'first' | 'last' | 'table'> {
  /** The arcs into a word are those from `starts[word]` up to `starts[word + 1]`. */
  readonly starts: Int32Array;
  readonly heads: Int32Array;
  readonly siblings: Int32Array;
  /** A row of `FACTS` for each arc. */
  readonly facts: Int8Array;
}

/** Words further from the dependent are not looked at, which keeps the time linear. */
const HORIZON = 60;

export function describeArcs(outline: Outline, headsOf: (word: number) => number[]): Arcs {
  const { words, parents, first, last, table } = outline;
  const lists = words.map((_, word) => headsOf(word));
  const starts = new Int32Array(words.length + 1);
  lists.forEach((list, word) => (starts[word + 1] = starts[word]! + list.length));
  const heads = new Int32Array(starts[words.length]!);
  const siblings = new Int32Array(heads.length);
  const facts = new Int8Array(heads.length * FACTS.length);
  lists.forEach((list, word) => {
    heads.set(list, starts[word]);
    for (let arc = starts[word]!; arc < starts[word + 1]!; arc++) {
      siblings[arc] = describeArc(outline, word, heads[arc]!, facts, arc * FACTS.length);
    }
  });
  return { parents, first, last, table, starts, heads, siblings, facts };
}

/** Writes the facts in the order of `FACTS`, and returns the nearest sibling on the head's side. */
function describeArc(outline: Outline, word: number, head: number, facts: Int8Array, at: number) {
  const { words, parents, votes, children, first, last } = outline;
  const dependent = words[word]!;
  const governor = head === ROOT ? undefined : words[head]!;
  const step = head > word ? 1 : -1;
  const [left, right] = step > 0 ? [word, head] : [head, word];
  const edge = step > 0 ? last[word]! : first[word]!;

  let [verbs, commas, conjunctions, rank, crossings, brackets, quotes] = [0, 0, 0, 0, 0, 0, 0];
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

  let twin = 0;
  const others = governor ? children[head]! : [];
  for (let k = 0; k < others.length && k < HORIZON; k++) {
    if (others[k] === word) continue;
    const { relation, slot } = words[others[k]!]!;
    if (relation === dependent.relation) twin |= 1;
    if (slot && slot === dependent.slot) twin |= 2;
  }

  facts[at++] = governor ? step : 0;
  facts[at++] = governor ? step * bucket(right - left) : 0;
  facts[at++] = governor ? step * (1 + bucket(Math.max(step * (head - edge), 0))) : 0;
  facts[at++] = wayBetween(votes, word, head);
  facts[at++] = governor ? agreementOf(dependent.wordClass, governor.wordClass) : -1;
  facts[at++] = governor ? governmentOf(governor, dependent) : 0;
  facts[at++] = Math.min(verbs, 2);
  facts[at++] = Math.min(commas, 3);
  facts[at++] = Math.min(conjunctions, 2);
  facts[at++] = Math.min(rank, 3);
  facts[at++] = Math.min(crossings, 2);
  facts[at++] = twin;
  facts[at++] = governor ? likenessOf(governor, dependent) : -1;
  facts[at++] = 3 * (quotes % 2) + Math.sign(brackets);
  facts[at++] = outline.style;
  facts[at] = governor ? clauseOf(outline, word, head) : -1;
  return sibling;
}

/** Whether each is a predicate, and whether the head is in the clause that the word hangs in. */
function clauseOf({ words, parents, clauses }: Outline, word: number, head: number): number {
  const isInside = clauses[head] === (clauses[parents[word]!] ?? ROOT);
  return (
    4 * Number(words[word]!.isPredicate) + 2 * Number(words[head]!.isPredicate) + Number(isInside)
  );
}

function bucket(distance: number): number {
  return distance < 5 ? distance : distance < 7 ? 5 : distance < 11 ? 6 : distance < 20 ? 7 : 8;
}

const GOVERNMENT = { irrelevant: 0, unknown: 1, other: 2, governed: 3, intransitive: 4 };

function governmentOf({ wordClass, lemma, reflexive }: OutlinedWord, { slot }: OutlinedWord) {
  if (wordClass.cat !== 'verb' || !slot) return GOVERNMENT.irrelevant;
  if (governs(lemma, reflexive, slot)) return GOVERNMENT.governed;
  if (slot === '4' && isIntransitive(lemma, reflexive)) return GOVERNMENT.intransitive;
  return isListed(lemma, reflexive) ? GOVERNMENT.other : GOVERNMENT.unknown;
}

/** Conjuncts tend to be alike. */
function likenessOf(one: OutlinedWord, other: OutlinedWord): number {
  const bothPredicates = Number(one.isPredicate && other.isPredicate);
  if (one.wordClass.subclass !== other.wordClass.subclass) return bothPredicates;
  const endsAlike = one.lemma.slice(-2) === other.lemma.slice(-2);
  const lexical = one.lemma === other.lemma ? 3 : endsAlike ? 2 : 1;
  return bothPredicates + 2 * Number(one.slot === other.slot) + 4 * lexical;
}
