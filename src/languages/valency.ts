/** How often a form has each functor, whatever the verb. */
export interface FormPrior {
  /** They add up to 1. */
  readonly shares: ReadonlyMap<string, number>;
  /** The sum of the figures behind them. */
  readonly total: number;
  /** Where they were counted; undefined for an estimate. */
  readonly source?: string | undefined;
}

/** A verb with the clitic that belongs to it, or with none. */
export interface Verb {
  readonly lemma: string;
  readonly clitic: string;
}

/** What the language's list says of one form beside one verb. */
export type Government = 'listed' | 'excluded' | 'other forms' | 'unknown';

/** A slot that verbs of some kind have, even if no sentence shows it. */
export interface Demand {
  readonly functor: string;
  readonly type: 'obl' | 'opt';
  readonly forms: readonly string[];
}

/** A word under a verb. */
export interface Filler {
  readonly slot: string;
  readonly form: string;
  readonly kinds: readonly string[];
}

/** The member of a frame that verbs of some kind usually put in some form. */
export interface UsualFunctor {
  readonly functor: string;
  readonly kind: string;
  /** It holds against the look of the tree, as when the actor is no subject. */
  readonly isFirm: boolean;
}

export type Aspect = '' | 'impf' | 'pf' | 'biasp';

/**
 * All that the model of valency knows of one language. A slot is spelled as in observed frames
 * (`na#4`), and a form as in entries (`na+4`).
 */
export interface ValencyLanguage {
  /** The slots of an active verb's subject and direct object. */
  readonly subject: string;
  readonly object: string;
  /** All the forms by which an entry names those two. */
  readonly subjectForms: readonly string[];
  readonly objectForms: readonly string[];
  /** Each reflexive clitic, with the slot that it fills when it is an object. */
  readonly clitics: ReadonlyMap<string, string>;
  /** The one that can also make a verb passive. */
  readonly passiveClitic: string;
  /** The text of the shipped weights. */
  readonly weights: string;
  /** The text of the built-in table of government, for its rows of meanings. */
  readonly meanings: string;
  /** The classes that such a table can name without defining them. */
  readonly wordClasses: Readonly<Record<string, ReadonlySet<string>>>;
  /** From 0 to 1: how far its guesses at functors are in doubt, however good the trees are. */
  readonly leastNoise: number;
  priorOf(slot: string): FormPrior;
  /** The classes of a noun or an adverb, each named so that it can follow “is”. */
  kindsOfWord(lemma: string): readonly string[];
  /** Likewise, of a verb. */
  kindsOfVerb(verb: Verb): readonly string[];
  /** What the verb's prefix and root suggest, also where no list has the verb. */
  buildOfVerb(verb: Verb): readonly string[];
  governmentOf(verb: Verb, form: string): Government;
  isIdiom(verb: Verb, form: string, word: string): boolean;
  /** `beside` are the forms of the clause's other members. */
  usualFunctorOf(verb: Verb, filler: Filler, beside: readonly string[]): UsualFunctor | undefined;
  /** Whether a clause in this form can stand in the slot of a noun, with no change of sense. */
  standsForNoun(verb: Verb, form: string): boolean;
  /** Nouns of one group share a light verb's frame. Empty for a noun of none. */
  groupOfPredicate(noun: string): string;
  /** The one broad group that a lexicographer would sort the word into, as a plural. Empty for none. */
  groupOfWord(lemma: string): string;
  /** Words such as “mutually”. */
  readonly reciprocals: ReadonlySet<string>;
  /** Whether the actor stays the subject of an infinitive though there is an addressee, as with “promise”. */
  keepsControl(verb: Verb): boolean;
  /** VALLEX's semantic class for a frame of this verb with these functors, and why. */
  classOf(verb: Verb, functors: readonly string[]): { name: string; kind: string } | undefined;
  /** How often a member that is `meant` to have one form is `seen` with another. */
  chanceOfSlip(seen: string, meant: string): number;
  /** False for what only a slip makes, such as a preposition with the nominative. */
  canBeWritten(form: string): boolean;
  /** False for a form that changes the verb's sense where it is left out, as an infinitive does. */
  canBeOptional(form: string): boolean;
  /** The same for forms that can stand in one slot with no change of sense. */
  familyOf(form: string): string;
  /** Given the form of each functor that a frame already has. */
  demandsOf(verb: Verb, spoken: ReadonlyMap<string, string>): readonly Demand[];
  /** Whether aspect belongs to the verb, and so to its entry, rather than to each of its forms. */
  readonly hasLexicalAspect: boolean;
  /** A guess from the lemma, for a corpus whose tags do not tell. */
  aspectOf(lemma: string): Aspect;
}
