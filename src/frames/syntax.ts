import { morphologyOf, plainLemma, type Morphology } from '../corpus/morphology';
import { relationOf, type Relation } from '../corpus/relations';
import type { Analysis, Sentence, Word } from '../corpus/sentence';
import { childrenOf, disambiguate, FROM_FILE, isPragueStyle, type Tree } from '../corpus/tree';
import { restyle } from './prague-style';

const QUANTIFIERS = ['numer(high)', 'numer(digits)', 'numer(indef)', 'numer(kolik)'];
const CLAUSAL = ['nsubj', 'obj', 'aux', 'expl'];
const NONE: readonly number[] = [];

/** A sentence under a dependency tree of either style, seen the way UD has it. */
export class Syntax {
  readonly words: readonly Word[];
  readonly parents: readonly number[];
  readonly relations: readonly string[];
  readonly children: readonly (readonly number[])[];
  /** Only a Prague tree says which complements conjuncts share. */
  readonly shared: ReadonlyMap<number, readonly number[]> | undefined;
  /** Whether the words' DEPS describe this very tree. */
  readonly isImported: boolean;

  private readonly described: readonly Relation[];

  constructor(sentence: Sentence, tree: Tree) {
    this.words = disambiguate(sentence, tree).words;
    this.isImported = tree.source === FROM_FILE;
    const restyled = isPragueStyle(tree) ? this.restyled(tree) : undefined;
    const { parents, relations } = restyled ?? tree;
    this.parents = parents;
    this.described = relations.map(relationOf);
    this.relations = this.described.map(({ name }) => name);
    this.shared = restyled?.shared;
    this.children = childrenOf(parents);
  }

  /** Without its subtype. */
  relation(word: number): string {
    return this.described[word]!.base;
  }

  childrenBy(word: number, relation: string): readonly number[] {
    let found: number[] | undefined;
    for (const child of this.children[word]!) {
      if (this.relation(child) !== relation) continue;
      if (found) found.push(child);
      else found = [child];
    }
    return found ?? NONE;
  }

  /** Where the word is still ambiguous, the analysis that best suits its place in the tree. */
  analysis(word: number): Analysis {
    const { analyses } = this.words[word]!;
    return analyses.length === 1 ? analyses[0]! : this.likeliest(word, analyses);
  }

  private likeliest(word: number, analyses: readonly Analysis[]): Analysis {
    const isClause = this.children[word]!.some((child) => CLAUSAL.includes(this.relation(child)));
    const due = { case: 'prep', mark: 'conj', expl: 'pron' }[this.relation(word)];
    const suits = (cat: string) =>
      due ? cat === due : (cat === 'verb') === (isClause || this.parents[word]! < 0);
    return analyses.find((analysis) => suits(morphologyOf(analysis).cat)) ?? analyses[0]!;
  }

  morphology(word: number): Morphology {
    return morphologyOf(this.analysis(word));
  }

  lemma(word: number): string {
    return plainLemma(this.words[word]!.form, this.analysis(word));
  }

  /** The cases that the word may be in. */
  cases(word: number): readonly string[] {
    const { analyses } = this.words[word]!;
    const { cat, cases } = this.morphology(word);
    if (analyses.length === 1) return cases;
    const alike = analyses.map(morphologyOf).filter((other) => other.cat === cat);
    return [...new Set(alike.flatMap((other) => other.cases))];
  }

  private restyled(tree: Tree) {
    const some = (word: number, test: (morphology: Morphology) => boolean) =>
      this.words[word]!.analyses.map(morphologyOf).some(test);
    const isQuantity = ({ cat, morfcat, cases }: Morphology) =>
      cat === 'adv' ||
      (QUANTIFIERS.includes(morfcat) && cases.every((name) => name === 'nom' || name === 'aku'));
    return restyle(tree, {
      isVerb: (word) => some(word, ({ cat }) => cat === 'verb'),
      isSubordinator: (word) => some(word, ({ morfcat }) => morfcat === 'conj(subord)'),
      counts: (word, noun) =>
        tree.relations[noun]!.startsWith('Atr') &&
        some(word, isQuantity) &&
        some(noun, ({ cat, cases }) => cat === 'noun' && cases.includes('gen')),
    });
  }
}
