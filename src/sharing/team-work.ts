// The kinds of work that a team shares, and how each is taken apart into fields.
import type { Agreement } from '../lexicon/comparing/agreement';
import type { Entry, ReviewComment } from '../lexicon/entries/entry';
import type { Correction } from '../review/correction';
import { ENTRY_SHAPE } from './entry-shape';
import type { Ledger } from './ledger';
import type { Identified, Shape } from './shape';
import type { SharedRow } from './shared-row';

export interface UserGrammar {
  readonly id: string;
  readonly name: string;
  readonly source: string;
}

/** One of the lists that clean frames. */
export interface WordList {
  readonly id: string;
  readonly words: readonly string[];
}

/** The list of forms for AX, or the description of the language. */
export interface SettingText {
  readonly id: string;
  readonly text: string;
}

/** Who writes a verb's entry. Its id is the lemma. */
export interface Allotment {
  readonly id: string;
  readonly people: readonly string[];
  /** Set when a reviewer has compared their work, which until then they do not see of each other. */
  readonly agreement?: Agreement | undefined;
}

/** One person's entries of a verb that she has with another. */
export interface Attempt {
  readonly id: string;
  readonly copy: string;
  readonly lemma: string;
  readonly person: string;
  readonly entries: readonly SharedRow<Entry>[];
}

/** One copy of the project. Its id is the copy's. */
export interface Member {
  readonly id: string;
  readonly name: string;
  readonly files: readonly {
    readonly name: string;
    readonly fingerprint: string;
    readonly sentences: number;
  }[];
}

export interface TeamRows {
  readonly allotments: Allotment;
  readonly attempts: Attempt;
  readonly members: Member;
  readonly entries: Entry;
  readonly corrections: Correction;
  readonly grammars: UserGrammar;
  readonly lists: WordList;
  readonly texts: SettingText;
}

export type Kind = keyof TeamRows;
export type Ledgers = { readonly [Name in Kind]: Ledger<TeamRows[Name]> };

/** Only one copy ever writes such a row. */
function whole<Row extends Identified>(): Shape<Row> {
  return {
    flatten: (row, out) => out.put('all', row),
    build: (_, fields) => fields.get<Row | undefined>('all', undefined),
    kindOf: () => 'combining',
  };
}

const NO_TREE = { verdict: '', words: [] } as const;

export const SHAPES: { readonly [Name in Kind]: Shape<TeamRows[Name]> } = {
  allotments: {
    flatten({ people, agreement }, out) {
      out.putSet('people', people);
      out.put('agreement', agreement);
    },
    build: (id, fields) => ({
      id,
      people: fields.set('people'),
      agreement: fields.get<Allotment['agreement']>('agreement', undefined),
    }),
    kindOf: () => 'combining',
  },
  attempts: whole(),
  members: whole(),
  entries: ENTRY_SHAPE,
  corrections: {
    flatten({ verdict, words, comments, sentence, text, author, ancestry }, out) {
      out.put('tree', verdict && { verdict, words });
      out.putList(
        'comments',
        comments.map((comment) => [comment.id, comment]),
      );
      out.put('about', { sentence, text, author, ancestry });
    },
    build: (id, fields) => ({
      id,
      ...fields.get('about', { sentence: '', text: '', author: '', ancestry: [] }),
      ...fields.get('tree', NO_TREE),
      comments: fields
        .list<ReviewComment>('comments')
        .map(([, each]) => each)
        .sort((a, b) => a.time - b.time),
    }),
    kindOf: (path) =>
      path === 'tree' ? 'disputable' : path.includes('/') ? 'combining' : 'bookkeeping',
  },
  grammars: {
    flatten({ name, source }, out) {
      out.put('name', name);
      out.put('source', source);
    },
    build: (id, fields) => ({ id, name: fields.get('name', id), source: fields.get('source', '') }),
    kindOf: () => 'disputable',
    identityOf: ({ name }) => name,
  },
  lists: {
    flatten: ({ words }, out) => out.putSet('words', words),
    build: (id, fields) => ({ id, words: fields.set('words') }),
    kindOf: () => 'combining',
  },
  texts: {
    flatten: ({ text }, out) => out.put('text', text),
    build: (id, fields) => ({ id, text: fields.get('text', '') }),
    kindOf: () => 'disputable',
  },
};

export const KINDS = Object.keys(SHAPES) as Kind[];

/** One value for each kind. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- The caller names the result.
export function byKind<T extends Record<Kind, unknown>>(valueOf: (kind: Kind) => unknown): T {
  return Object.fromEntries(KINDS.map((kind) => [kind, valueOf(kind)])) as T;
}

export const NO_LEDGERS = byKind<Ledgers>(() => new Map());

export const isBlind = ({ people, agreement }: Allotment): boolean =>
  people.length > 1 && !agreement;
