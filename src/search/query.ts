import type { Searched } from './attributes';

export const QUERY_LANGUAGES = {
  words: 'Words',
  cql: 'CQL',
  grew: 'Grew',
  ax: 'AX',
} as const;

export type QueryLanguage = keyof typeof QUERY_LANGUAGES;

/** A stretch of the query's text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Token extends Span {
  readonly text: string;
}

export interface Remark extends Span {
  readonly message: string;
}

/** Its message is a whole sentence for the user. */
export class QueryError extends Error {
  language: QueryLanguage = 'words';

  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

/** For a node that took no word, or that is Grew's node above the root. */
export const NO_WORD = -1;

/** So many are kept at most. A pattern whose nodes are not tied to each other has billions. */
export const MAX_HITS = 2_000_000;

export interface Hit {
  /** Its words are those from `from` to before `to`. */
  readonly from: number;
  readonly to: number;
  /** The word of each of the query's nodes. */
  readonly nodes: readonly number[];
}

export interface Query {
  readonly language: QueryLanguage;
  /** The names that hits can be grouped by. */
  readonly nodes: readonly string[];
  /** Every attribute that it names. Whether a corpus has them is checked apart. */
  readonly attributes: readonly Token[];
  readonly needsTree: boolean;
  readonly warnings: readonly Remark[];
  /** The same as a pattern of AX, if it can be put so. */
  readonly axPattern?: string | undefined;
  find(searched: Searched, take: (hit: Hit) => void): void;
}

/** The words that it is about: of a tree pattern its nodes, and otherwise all. */
export function wordsOfHit({ language }: Query, { from, to, nodes }: Hit): number[] {
  const taken = language === 'grew' ? nodes.filter((word) => word !== NO_WORD) : [];
  return taken.length > 0 ? taken : Array.from({ length: to - from }, (_, i) => from + i);
}
