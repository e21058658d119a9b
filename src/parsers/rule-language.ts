import type { Diagnostic } from '../ax/compile/diagnostic';
import type { Library } from '../ax/compile/scope';
import type { Span } from '../ax/program';
import type { TraceStep } from '../ax/trace/step';
import type { Sentence } from '../corpus/sentence';
import type { Entry, ValencySlot } from '../lexicon/entries/entry';
import type { Parse, Parser } from './parser';

/** The language in which one kind of parser is told its rules. The Grammars screen serves them all. */
export interface RuleLanguage {
  /** A small grammar that works, and explains the language in its comments. */
  readonly starter: string;
  /** For highlighting and completion. `#` starts a comment in every language. */
  readonly keywords: readonly string[];
  /** Reports every error that it can, and never throws on a faulty text. */
  compile(name: string, source: string, resources: Resources): Compiled | Promise<Compiled>;
  /** The text of a grammar that is read off these sentences' trees. */
  induce?(treebank: readonly Sentence[]): string;
}

export interface Compiled {
  /** Undefined if any diagnostic is an error. */
  readonly parser: RuleParser | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** What a grammar may refer to outside its own text. */
export interface Resources extends Library {
  /** The user's finished entries. */
  readonly dictionary: readonly Governor[];
  /** A model that the user has trained. */
  loadModel(name: string): Promise<Uint8Array | undefined>;
  /** For a step that revises another parser's trees. */
  readonly before?: Parser;
}

export interface Governor extends Pick<Entry, 'lemma' | 'reflexive' | 'partOfSpeech'> {
  readonly frames: readonly (readonly ValencySlot[])[];
}

export interface RuleParser extends Parser {
  readonly rules: readonly { readonly name: string; readonly span: Span }[];
  /** Parses, and tells how. This may be slower than `parse`, and gives the same best tree. */
  explain(sentence: Sentence): Explanation;
  /** Additions to the grammar that would complete the most of these sentences, the best first. */
  propose?(sentences: readonly Sentence[]): Proposal[];
}

export interface Explanation extends Parse {
  /** Each use of one of the `rules` in the best tree, with the words that it gave a head. */
  readonly uses: readonly { readonly rule: number; readonly attached: readonly number[] }[];
  readonly steps: () => TraceStep[];
}

export interface Proposal {
  /** As the user reads it. */
  readonly text: string;
  /** The whole grammar, with it added. */
  readonly source: string;
  /** The indexes of the sentences that it completes. */
  readonly completes: readonly number[];
}
