import type { Span } from '../../ax/program';

export const GOVERNING = ['verb', 'noun', 'adjective'] as const;
export type Governing = (typeof GOVERNING)[number];

/** The kinds of evidence on which a table may let a phrase leave the head that its parser chose. */
export const GROUNDS = ['strong', 'named', 'weak', 'nearer'] as const;
export type Ground = (typeof GROUNDS)[number];

/** Paščenko's degrees, the strongest first. A degree is an index of this list. */
export const DEGREES = ['α', 'β', 'γ', 'a', 'b', 'c', 'd', 'e'];
export const FIRST_WEAK = 3;

/** Holds lemmas (`dům`, `bát_se`), endings (`*ost`) and kinds of word (`@noun`, `@proper`). */
export interface WordClass {
  readonly members: ReadonlySet<string>;
  /** Those of the members that are endings, without the star. */
  readonly endings: readonly string[];
}

/** A word as the table sees it. */
export interface Term {
  /** With `_se` where the verb has it. */
  readonly lemma: string;
  readonly partOfSpeech?: Governing;
}

export interface TableRule {
  readonly name: string;
  readonly span: Span;
}

/** A row of the table of meanings: of type Б if it names its governors, otherwise of type А. */
export interface Meaning extends TableRule {
  readonly fillers?: WordClass;
  readonly governors?: WordClass;
  readonly functor: string;
  readonly gloss: string;
}

/** A `govern` or `verbal` statement: words that govern, though no entry says so. */
export interface GovernorRule extends TableRule {
  readonly governors: WordClass;
}

/** By form in VALLEX spelling, in the table's order. */
export type Meanings = ReadonlyMap<string, readonly Meaning[]>;

export interface GovernmentTable {
  readonly meanings: Meanings;
  readonly strong: ReadonlyMap<string, readonly GovernorRule[]>;
  readonly rules: readonly TableRule[];
  /** The functors of degrees a to e, for a governor with no typical slots. */
  readonly weak: readonly (readonly string[])[];
  /** How far, in words, a phrase may stand from a new governor, by `noun after` and the like. */
  readonly limits: ReadonlyMap<string, number>;
  /** Words that may not stand between the two. */
  readonly barriers: ReadonlySet<string>;
  /** The ending of a noun or adjective, and that of the verb whose government it keeps. */
  readonly derivations: readonly (readonly [derived: string, verb: string])[];
  /** Nouns and adjectives with a verb's weak valencies, for a preposition right after them. */
  readonly verbal: readonly GovernorRule[];
  readonly grounds: ReadonlySet<Ground>;
}

export function belongs({ lemma, partOfSpeech }: Term, { members, endings }: WordClass): boolean {
  return (
    members.has(lemma) ||
    (partOfSpeech !== undefined && members.has(`@${partOfSpeech}`)) ||
    (members.has('@proper') && /^\p{Lu}/u.test(lemma)) ||
    (members.has('@year') && /^(1\d|20)\d\d$/.test(lemma)) ||
    endings.some((ending) => lemma.endsWith(ending))
  );
}

/** The first row that fits a phrase of this form, with this noun, under this governor. */
export function meaningOf(
  meanings: Meanings,
  form: string,
  filler: Term,
  governor: Term,
): Meaning | undefined {
  return meanings
    .get(form)
    ?.find(
      ({ fillers, governors }) =>
        (!fillers || belongs(filler, fillers)) && (!governors || belongs(governor, governors)),
    );
}

/** `along a thing, type Б`. */
export function describeMeaning({ gloss, governors }: Meaning): string {
  return `${gloss}, type ${governors ? 'Б' : 'А'}`;
}
