/** What the word lists say of a verb with a form. `other`: they list it with other forms only. */
export type Government = 'governed' | 'intransitive' | 'other' | 'unknown';

/** What the statistical parser knows of a language before any training. */
export interface ParsingLanguage {
  /** The grammar of templates that training takes unless another is named. */
  readonly features: string;
  /** The text of its built-in model, if it has one. */
  readonly loadWeights: (() => Promise<string>) | undefined;
  /** Lemmas, the plain one first. */
  readonly auxiliaries: readonly string[];
  readonly reflexives: readonly string[];
  /** The lemma's class in the word lists; empty if it has none. */
  meaningOf(lemma: string, isVerb: boolean): string;
  /** The form is spelt as in VALLEX: `na+4`. */
  governmentOf(verb: string, reflexive: string, form: string): Government;
}

/** For a language of which only a treebank tells. */
export const UNIVERSAL_PARSING: ParsingLanguage = {
  features: 'ud/features.statistical',
  loadWeights: undefined,
  auxiliaries: [],
  reflexives: [],
  meaningOf: () => '',
  governmentOf: () => 'unknown',
};
