import { subtreeOf } from '../corpus/tree';
import type { Language, WordLists } from '../languages/language';
import type { Slot } from './slot';
import type { Syntax } from './syntax';

/** The steps of Bojar 2002, §3.4.2, that drop a complement. Each has a switch and a word list. */
export const DROPPING_STEPS = [
  'particles',
  'focusingWords',
  'timeAdverbs',
  'causalConjunctions',
] as const;
export type DroppingStep = (typeof DROPPING_STEPS)[number];

/** The four ways of table 3.9 to tell a time expression. */
export const TIME_TESTS = ['head', 'any', 'content', 'half'] as const;
export type TimeTest = (typeof TIME_TESTS)[number];

export interface Cleaning {
  readonly drop: readonly DroppingStep[];
  readonly timeTest: TimeTest | 'off';
  /** The user's own, in place of the language's. */
  readonly lists: Partial<WordLists>;
  /** Whether the copula is observed like any other verb. */
  readonly withCopula?: boolean;
}

const CONTENT_CATEGORIES = ['noun', 'adj', 'verb', 'adv'];

export class Cleaner {
  readonly withCopula: boolean;
  private readonly droppedWords: [DroppingStep, ReadonlySet<string>][];
  private readonly timeNouns: ReadonlySet<string>;
  private readonly timeTest: Cleaning['timeTest'];
  /** Where the language has no list of conjunctions, the relation tells an adverbial clause. */
  private readonly dropsByRelation: boolean;

  constructor(
    { drop, timeTest, lists: own, withCopula = false }: Cleaning,
    { wordLists }: Language,
  ) {
    const lists = { ...wordLists, ...own };
    this.dropsByRelation =
      wordLists.causalConjunctions.length + lists.causalConjunctions.length === 0;
    this.withCopula = withCopula;
    const steps = DROPPING_STEPS.filter((step) => drop.includes(step));
    this.droppedWords = steps.map((step) => [step, new Set(lists[step])]);
    this.timeNouns = new Set(lists.timeNouns);
    this.timeTest = timeTest;
  }

  /** The step that drops this complement, if any does. */
  stepThatDrops(syntax: Syntax, word: number, { kind, text }: Slot): DroppingStep | undefined {
    if (kind !== 'clause' && kind !== 'adverb' && kind !== 'particle') return undefined;
    return this.droppedWords.find(([step, listed]) => {
      if (step === 'causalConjunctions') {
        const isAdverbial = this.dropsByRelation
          ? isAdverbialClause(syntax, word)
          : listed.has(text);
        return kind === 'clause' && isAdverbial;
      }
      if (kind === 'clause') return false;
      if (step === 'particles' && kind === 'particle') return true;
      if (step === 'focusingWords' && syntax.relations[word] === 'advmod:emph') return true;
      return listed.has(syntax.lemma(word));
    })?.[0];
  }

  /** A subject is never one: in *rok uplynul* the year is the verb's actor. */
  isTime(syntax: Syntax, word: number, { kind }: Slot): boolean {
    if (this.timeTest === 'off' || kind !== 'noun' || syntax.relation(word) === 'nsubj') {
      return false;
    }
    if (syntax.relations[word] === 'obl:tmod') return true;
    const isListed = (each: number) => this.timeNouns.has(syntax.lemma(each));
    if (this.timeTest === 'head') return isListed(word);

    const phrase = subtreeOf(syntax.children, word);
    const listed = phrase.filter(isListed).length;
    if (listed === 0) return false;
    if (this.timeTest === 'any') return true;
    if (this.timeTest === 'half') return 2 * listed >= phrase.length;
    return phrase.every(
      (each) => isListed(each) || !CONTENT_CATEGORIES.includes(syntax.morphology(each).cat),
    );
  }
}

/** An infinitive is kept, since treebanks differ on whether *began to rain* has an adverbial one. */
function isAdverbialClause(syntax: Syntax, word: number): boolean {
  return syntax.relation(word) === 'advcl' && syntax.morphology(word).morfcat !== 'verb(infin)';
}
