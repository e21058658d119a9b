import type { Analysis } from '../corpus/sentence';
import type { Tagging } from './tagging';
import type { ParsingLanguage } from './parsing';
import type { FormPrior, ValencyLanguage } from './valency';

export const WORD_LIST_NAMES = [
  'particles',
  'focusingWords',
  'timeAdverbs',
  'causalConjunctions',
  'timeNouns',
] as const;

/** The lemmas that cleaning looks for (Bojar 2002, §3.4.2). */
export type WordLists = Readonly<Record<(typeof WORD_LIST_NAMES)[number], readonly string[]>>;

/** What a language's code alone tells. */
export interface Writing {
  /** As in BCP 47: `cs`, `en`, or `und` for one that has no name here. */
  readonly code: string;
  /** In English. */
  readonly name: string;
  readonly direction: 'ltr' | 'rtl';
  /** Its dictionary order. */
  readonly compare: (a: string, b: string) => number;
}

/** How the words of a tree become slots and headwords. */
export interface SlotNaming {
  /** Whether nouns' slots go by relation. Undefined leaves it to each stretch of the corpus. */
  readonly caseless: boolean | undefined;
  /** A verb that is left out also where it means “exist”. Without one, the relation tells a copula. */
  readonly copula: string | undefined;
  /** Whether *keep going* and *get paid* have slots of their own, and not that of a clause. */
  readonly namesParticiples: boolean;
  /** Words so attached are neither verbs nor complements, whatever their tags. */
  readonly functionRelations: ReadonlySet<string>;
  /** The reflexives that a headword can end with, the commonest first. */
  readonly reflexives: readonly string[];
  /** Which of those this pronoun is, if any. */
  readonly reflexiveOf: (form: string, analysis: Analysis) => string | undefined;
  /** The verb with its particles. Undefined where they are no part of a headword. */
  readonly withParticles: ((lemma: string, particles: readonly string[]) => string) | undefined;
  /** Where a passive participle may have an adjective's lemma. */
  readonly verbOfPassive?: (lemma: string) => string;
  /** The usual spelling of an adposition or a conjunction that has several. */
  readonly variants: ReadonlyMap<string, string>;
  /** A conjunction that UD cuts from the conditional's auxiliary, and the whole word. */
  readonly conditionals: ReadonlyMap<string, string>;
}

/** All that Ramec knows of one language. What is large is loaded when it is first needed. */
export interface Language extends Writing, SlotNaming {
  readonly wordLists: WordLists;
  /** Those that run unless others are named. Empty where the language has none. */
  readonly parser: string;
  readonly filter: string;
  /** Undefined where the language has no built-in tagger. */
  readonly tagging?: Tagging;
  /** The table through which a dictionary guides a parser; empty where the language has none. */
  readonly government: string;
  /** Other parsers of the language, whose disagreement marks a tree for review. */
  readonly rivalParsers: readonly string[];
  /** Those that are offered while a frame is typed. */
  readonly knownSlots: readonly string[];
  /** What the form alone says of the functor. */
  priorOf(slot: string): FormPrior;
  /** What is wrong with a form in VALLEX's spelling. */
  faultOfForm(form: string): string | undefined;
  /** Aspect partners and spelling variants that a verb might have. Most of them do not exist. */
  possiblePartners(lemma: string): readonly string[];
  loadParsing(): Promise<ParsingLanguage>;
  loadValency(): Promise<ValencyLanguage>;
}

/** A language as plain data, which can be stored and sent to any thread. */
export interface LanguageChoice {
  readonly code: string;
  /** What the corpus itself shows, written as a description. */
  readonly habits?: string | undefined;
  /** The user's own, in place of the built-in one. */
  readonly description?: string | undefined;
  /** What names a noun's slot, whatever those two say. */
  readonly slots?: 'case' | 'relation' | undefined;
}
