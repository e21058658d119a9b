import type { Block } from '../corpus/block';
import type { Tree } from '../corpus/tree';
import type { Problem } from '../formats/problem';
import type { LanguageChoice } from '../languages/language';
import type { Entry } from '../lexicon/entries/entry';
import type { Patch } from '../lexicon/editing/patch';
import type { Recipe, RecipeKeys } from '../pipeline/recipe';
import type { Outcome, Verdict } from '../pipeline/resolve';
import type { Correction } from '../review/correction';
import type { SharedRow } from '../sharing/shared-row';
import type { Kind, UserGrammar } from '../sharing/team-work';
import type { VerbCount, VerbShares } from '../pipeline/verb-shares';

// What the database's tables hold. A change here needs a new version of the database and of backups.

export type { UserGrammar };

/** The kinds of human work. Each has a table, and an undo history of its own. */
export interface WorkRows {
  readonly entries: Entry;
  readonly grammars: UserGrammar;
  readonly corrections: Correction;
}

export type Topic = keyof WorkRows;

export interface Edit {
  readonly rowId: string;
  readonly patches: readonly Patch[];
}

/** One thing that a person did, and one step of undo. */
export interface Action {
  readonly topic: Topic;
  readonly label: string;
  readonly author: string;
  readonly time: number;
  readonly edits: readonly Edit[];
  /** Keystrokes in one field join into one change. */
  readonly isTyping: boolean;
  /** Undo in one tab leaves alone what was done in another that is still open. */
  readonly tab?: string;
  /** Of a merge: what it adds to the ledger of entries, which is forgotten again if it is undone. */
  readonly learned?: readonly {
    readonly before: SharedRow<Entry> | undefined;
    readonly after: SharedRow<Entry>;
  }[];
}

export interface LedgerRow {
  readonly kind: Kind;
  readonly id: string;
  readonly shared: SharedRow<unknown>;
}

export interface Change extends Action {
  readonly id: number;
  /** Rises with every write to the log, so that a tab can ask what it has missed. */
  readonly revision: number;
  readonly rowIds: readonly string[];
  /** An `undone` change can be redone, until something new makes it `abandoned`. An `automatic` one, such as a colleague's, is no step of undo. */
  readonly state: 'done' | 'undone' | 'abandoned' | 'automatic';
}

export interface PreferenceRow {
  readonly name: string;
  readonly value: unknown;
}

/** A model of the statistical parser, or a tagger, as its file would have it. */
export interface ModelRow {
  /** Made of the text, so a grammar that names it changes whenever its weights do. */
  readonly name: string;
  readonly text: string;
}

/** Its row is written after all its blocks, so a file is either whole or not there. */
export interface CorpusFile {
  readonly id: string;
  /** Unique within the project; examples cite it. */
  readonly name: string;
  readonly addedAt: number;
  /** Made of its parts' text, to notice the same file under another name. */
  readonly fingerprint: string;
  readonly format: string;
  readonly encoding: string;
  /** As found on import. A file that was stored with none is in the project's. */
  readonly language?: LanguageChoice | undefined;
  /** Its lemmas or tags are those that a tagger gave it here. */
  readonly wasTagged?: boolean | undefined;
  readonly blocks: readonly string[];
  readonly sentences: number;
  readonly words: number;
  readonly withTrees: number;
  readonly layers: readonly string[];
  readonly skipped: number;
  readonly repaired: number;
  /** The first `MAX_PROBLEMS` of what was skipped, repaired or unknown. */
  readonly problems: readonly Problem[];
  /** Set for a frame table. Its sentences are then its examples. */
  readonly table?: { readonly occurrences: number; readonly verbs: number };
}

export interface BlockRow {
  readonly id: string;
  readonly block: Block;
  /** Its nouns have no case, so slots are named by relation. */
  readonly caseless: boolean;
  /** That of its file. */
  readonly language?: LanguageChoice | undefined;
  /** Of a frame table, as JSON of `StoredRow`s. They are counted, and the sentences are not. */
  readonly tableRows?: string;
}

/** Another parser's output, kept to be compared with the corpus and not part of it. */
export interface OutsideParse {
  readonly name: string;
  /** By `pairingKeyOf`. */
  readonly trees: ReadonlyMap<string, Tree>;
}

/** What filtering and parsing made of a block's sentences, under one `RecipeKeys.trees`. */
export interface BlockVerdicts {
  readonly block: string;
  readonly key: string;
  readonly verdicts: readonly Verdict[];
  readonly filterNames: readonly string[];
}

/** Where a block's sentences ended up, under one `RecipeKeys.frames`. */
export interface BlockOutcomes {
  readonly block: string;
  readonly key: string;
  readonly outcomes: readonly Outcome[];
  readonly filterNames: readonly string[];
  readonly sentenceIds: readonly string[];
  /** Each sentence's `printOfSentence`. Results from version 0.2 have none. */
  readonly prints?: readonly string[];
  /** The versions of those sentences' corrections that went into it. */
  readonly corrections: string;
}

/** A block's share of the results, under one `RecipeKeys.frames`. Shares add up. */
export interface BlockFrames extends VerbShares {
  readonly block: string;
  readonly key: string;
}

/** The last run that finished. The page shows this one until the next replaces it whole. */
export interface Summary {
  readonly id: 'current';
  readonly recipe: Recipe;
  readonly keys: RecipeKeys;
  /** The `keyOfVersions` of the corrections that went into it. */
  readonly corrections: string;
  /** Each block, in corpus order, with the name of its file. */
  readonly blocks: ReadonlyMap<string, string>;
  /** Table 3.4 of Bojar 2002. The filters are in their order. */
  readonly funnel: ReadonlyMap<Outcome, number>;
  /** The most frequent first. */
  readonly verbs: readonly VerbCount[];
  /** Whether any block is. Results from before version 0.3 do not say. */
  readonly isAnnotated?: boolean;
}
