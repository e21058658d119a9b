/** How running text is cut into sentences and words. All its words are in lower case. */
export interface Splitting {
  /** They introduce something, so a capital after their dot is most likely a name. */
  readonly leadingAbbreviations: readonly string[];
  /** They close something, so a capital after their dot starts a sentence, and a number does not. */
  readonly closingAbbreviations: readonly string[];
  /** Words that have a capital only at the start of a sentence. */
  readonly openers: readonly string[];
  /** Whether an abbreviation's dot is a word of its own. */
  readonly partsDots: boolean;
  /** Marks that do not part the letters around them, such as a hyphen. */
  readonly insideWords: string;
  /** Likewise between digits. With a space among them, *10 000* is one word. */
  readonly insideNumbers: string;
  /** Tokens that are several words: the token, then its words. */
  readonly multiwords: readonly (readonly string[])[];
  /** Words that are written on to the end of any other. */
  readonly clitics: readonly string[];
}

/** One analysis of one form. */
export interface Inflected {
  readonly form: string;
  readonly lemma: string;
  readonly tag: string;
}

/** The forms that a dictionary has under one headword. Some may have a lemma of their own. */
export interface Lexeme {
  readonly headword: string;
  readonly forms: readonly Inflected[];
  /** Its forms are only those that some text happened to have. */
  readonly isPartial?: boolean;
}

export interface WrittenLemma {
  readonly lemma: string;
  /** The lemma of the word that it is made from. */
  readonly derivedFrom?: string;
}

/** What a language with a built-in tagger brings. */
export interface Tagging {
  readonly splitting: Splitting;
  /** The text of the trained model, which is large. */
  readonly loadModel: () => Promise<string>;
  /** The lemma that the treebanks would write, where the model has another. */
  readonly writtenLemma: (form: string, lemma: string, tag: string) => WrittenLemma;
  /** The headword under which the model would have a verb that a user names. */
  readonly headwordOf: (verb: string) => string;
}
