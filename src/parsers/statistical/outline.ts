import type { Sentence } from '../../corpus/sentence';
import { baseRelation, childrenOf, ROOT } from '../../corpus/tree';
import { BoundedMemo } from '../../common/bounded-memo';
import { interned } from '../../common/strings';
import type { ParsingLanguage } from '../../languages/parsing';
import type { Guide } from './guide';
import type { Lexeme, Lexemes } from './lexeme';
import { hashOf, PROPERTIES } from './vocabulary';
import { TreePaths } from './tree-paths';

export interface OutlinedWord extends Pick<Lexeme, 'wordClass' | 'lemma' | 'kind'> {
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
  readonly language: ParsingLanguage;
  readonly lexemes: readonly Lexeme[];
  readonly words: readonly OutlinedWord[];
  readonly parents: readonly number[];
  readonly votes: readonly number[];
  /** In the guide's tree. */
  readonly paths: TreePaths;
  readonly children: readonly (readonly number[])[];
  /** The ends of each word's phrase. */
  readonly first: readonly number[];
  readonly last: readonly number[];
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

/** From here on, the properties depend on the tree. */
const FIRST_OF_TREE = PROPERTIES.indexOf('prep');

const ARGUMENTS = ['nsubj', 'obj', 'xcomp', 'ccomp'];
const ARGUMENT_HASHES = Array.from({ length: 1 << ARGUMENTS.length }, (_, bits) =>
  hashOf(ARGUMENTS.filter((_, i) => bits & (1 << i)).join()),
);
const SIZE_HASHES = [0, 1, 2].flatMap((left) =>
  [0, 1, 2].map((right) => hashOf(`${left}${right}`)),
);
/** Only its hash matters, which trained models depend on. */
const CONDITIONAL = 'by';
const [EMPTY_HASH, ROOT_HASH] = [hashOf(''), hashOf('root')];

const bases = new BoundedMemo<string, string>(10_000);
const nameHashes = new BoundedMemo<string, number>(10_000);

/** What the sentence is under any tree. */
export class Outliner {
  private readonly language: ParsingLanguage;
  private readonly lexemes: readonly Lexeme[];
  private readonly relations: readonly string[];
  private readonly style: number;
  /** With the properties that no tree changes. */
  private readonly table: Int32Array;

  constructor(
    { words }: Sentence,
    private readonly guide: Guide,
    lexemes: Lexemes,
  ) {
    this.language = lexemes.language;
    const { relations, choices } = guide.tree;
    this.lexemes = words.map(({ form, analyses }, i) =>
      lexemes.get(form, analyses[choices?.[i] ?? 0]!),
    );
    this.relations = relations.map((relation) =>
      bases.get(relation, (name) => interned(baseRelation(name))),
    );
    this.style = styleOf(this.lexemes);
    const table = (this.table = new Int32Array(rowOf(words.length)));
    table.fill(ROOT_HASH, rowOf(ROOT), rowOf(0));
    this.lexemes.forEach(({ hashes }, word) => {
      let at = rowOf(word);
      for (let i = 0; i < hashes.length; i++) table[at++] = hashes[i]!;
      table[at++] = nameHashes.get(relations[word]!, hashOf);
      table[at] = nameHashes.get(guide.rules[word]!, hashOf);
    });
  }

  under(parents: readonly number[]): Outline {
    const children = childrenOf(parents);
    const topDown = [parents.indexOf(ROOT)];
    for (const word of topDown) for (const child of children[word]!) topDown.push(child);
    const shape = { children, ...phraseEnds(parents, topDown), table: this.table.slice() };
    const words = parents.map((_, word) => this.describe(word, shape));
    const clauses = parents.slice();
    for (const word of topDown) {
      const parent = parents[word]!;
      clauses[word] = words[word]!.isPredicate ? word : parent === ROOT ? ROOT : clauses[parent]!;
    }
    const { first, last, table } = shape;
    const votes = this.guide.tree.parents;
    return {
      language: this.language,
      lexemes: this.lexemes,
      words,
      parents,
      votes,
      paths: new TreePaths(votes),
      children,
      first,
      last,
      clauses,
      style: this.style,
      table,
    };
  }

  /** Also writes the rest of the word's row, in the order of `PROPERTIES`. */
  private describe(
    word: number,
    shape: Pick<Outline, 'children' | 'first' | 'last' | 'table'>,
  ): OutlinedWord {
    const { children, first, last, table } = shape;
    const { wordClass, lemma, kind, caseNumber } = this.lexemes[word]!;
    let prep = '';
    let opener = EMPTY_HASH;
    let group = '';
    let reflexive = '';
    let isPredicate = wordClass.isFinite;
    let argumentBits = 0;
    for (const at of children[word]!) {
      const child = this.lexemes[at]!;
      const { service } = child;
      const argument = ARGUMENTS.indexOf(this.relations[at]!);
      if (argument >= 0) argumentBits |= 1 << argument;
      if (service === 'preposition') prep ||= child.lemma;
      else if (service === 'subordinator') opener = hashOf(child.lemma, opener);
      else if (service === 'coordinator' && at < word) opener = hashOf('&', opener);
      else if (service === 'relative') opener = hashOf('?', opener);
      else if (service === 'punctuation' && at === first[word])
        opener = hashOf(child.lemma, opener);
      else if (service === 'reflexive') reflexive = child.form;
      else if (service === 'auxiliary' && children[at]!.length === 0) {
        group =
          child.wordClass.subclass === 'verb(cond)' ? CONDITIONAL : this.language.auxiliaries[0]!;
        isPredicate ||= child.wordClass.isFinite;
      }
    }
    let at = rowOf(word) + FIRST_OF_TREE;
    table[at++] = hashOf(wordClass.case, hashOf(prep));
    table[at++] = opener;
    table[at++] = hashOf(reflexive, hashOf(group));
    table[at++] = ARGUMENT_HASHES[argumentBits]!;
    table[at] =
      SIZE_HASHES[3 * Math.min(word - first[word]!, 2) + Math.min(last[word]! - word, 2)]!;
    const slot = caseNumber === 0 ? '' : prep ? `${prep}+${caseNumber}` : String(caseNumber);
    const relation = this.relations[word]!;
    return { wordClass, lemma, kind, relation, slot, reflexive, isPredicate };
  }
}

function styleOf(words: readonly Lexeme[]): number {
  let [nominal, verbs] = [0, 0.5];
  for (const { wordClass } of words) {
    if (wordClass.cat === 'verb') verbs++;
    else if (wordClass.cat === 'noun' || wordClass.cat === 'adj') nominal++;
  }
  return [2, 3.5, 6].filter((limit) => nominal / verbs > limit).length;
}

function phraseEnds(parents: readonly number[], topDown: readonly number[]) {
  const first = parents.map((_, word) => word);
  const last = first.slice();
  for (let i = topDown.length - 1; i > 0; i--) {
    const word = topDown[i]!;
    const parent = parents[word]!;
    first[parent] = Math.min(first[parent]!, first[word]!);
    last[parent] = Math.max(last[parent]!, last[word]!);
  }
  return { first, last };
}
