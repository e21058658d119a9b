import { fingerprint } from '../../corpus/fingerprint';
import type { SlotNaming } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';

export const PARTS_OF_SPEECH = ['verb', 'noun', 'adjective', 'adverb'] as const;
export const ASPECTS = ['', 'impf', 'pf', 'biasp', 'iter'] as const;
export const SLOT_TYPES = ['obl', 'opt', 'typ'] as const;

/** A `draft` is Ramec's suggestion. A person makes it `written`; a reviewer gives the verdict. */
export const STATUSES = ['draft', 'written', 'returned', 'accepted'] as const;

/** What an occurrence can be assigned to instead of a frame. */
export const CORPUS_ERRORS = ['tagging-error', 'parsing-error'] as const;

/** What VALLEX records of a unit beside its slots, each as free text: `ACT-ADDR`, `deagent, passive`. */
export const ATTRIBUTES = ['control', 'recipr', 'reflex', 'diat', 'class', 'lvc'] as const;
export type Attribute = (typeof ATTRIBUTES)[number];
export type Attributes = { readonly [Name in Attribute]?: string | undefined };

/**
 * One headword of the dictionary, after VALLEX. A field that is not filled in is empty, or 0. An
 * optional one is then absent, so that an entry keeps its fingerprint from one version to the next.
 */
export interface Entry {
  readonly id: string;
  readonly partOfSpeech: (typeof PARTS_OF_SPEECH)[number];
  /** The plain lemma, under which the corpus knows the verb. */
  readonly lemma: string;
  /** One of `reflexivesOf` its language. */
  readonly reflexive: string;
  readonly homograph: number;
  readonly aspect: (typeof ASPECTS)[number];
  /** The headwords of its aspect partners. */
  readonly partners: readonly string[];
  /** Entries with the same one are a lexeme; see `lexeme.ts`. */
  readonly lexeme?: string | undefined;
  readonly notes: string;
  /** Numbered by their order. */
  readonly frames: readonly ValencyFrame[];
  readonly assignments: readonly Assignment[];
  /** Only from version 0.2 and before; see `ancestry.ts`. */
  readonly ancestry: readonly string[];
}

/** A person's word on one occurrence, which overrides matching. */
export interface Assignment {
  /** See `keyOfOccurrence`. */
  readonly id: string;
  /** The id of one of the entry's frames, or one of `CORPUS_ERRORS`. */
  readonly to: string;
  /** The sentence and where it was, noted soon after, so that a person can place it if it comes loose. */
  readonly text?: string | undefined;
  readonly source?: Source | undefined;
}

export interface ValencyFrame extends Attributes {
  /** Stays the same through every edit, reordering and export. */
  readonly id: string;
  readonly gloss: string;
  readonly slots: readonly ValencySlot[];
  readonly examples: readonly Example[];
  readonly notes: string;
  readonly status: (typeof STATUSES)[number];
  readonly author: string;
  readonly idiom: boolean;
  readonly comments: readonly ReviewComment[];
  /** It takes every sentence that one of them names; see `rules.ts`. */
  readonly rules?: readonly string[] | undefined;
}

export interface ReviewComment {
  readonly id: string;
  readonly author: string;
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly text: string;
}

export interface ValencySlot {
  readonly functor: string;
  readonly type: (typeof SLOT_TYPES)[number];
  /** In VALLEX spelling: `4`, `na+4`, `že`, `inf`. None means any form that suits the functor. */
  readonly forms: readonly string[];
  /** PDT-Vallex's `ALT-`: of the slots so marked, any one will do. */
  readonly alternative?: true;
}

/** Keeps its text, so that it outlives the corpus that it came from. */
export interface Example {
  readonly id: string;
  readonly text: string;
  readonly source?: Source;
}

/** An occurrence of a verb in a corpus file. `word` is the verb's CoNLL-U id. */
export interface Source {
  readonly file: string;
  readonly sentence: string;
  readonly word: number;
}

/** Random, so that colleagues working apart never make the same one. Valid in XML, too. */
export function newId(kind: string): string {
  const digits = crypto.getRandomValues(new Uint8Array(10));
  return `${kind}-${Array.from(digits, (byte) => (byte % 36).toString(36)).join('')}`;
}

/** The same for the same content, so that importing or drafting twice makes the same ids. */
export function stableId(kind: string, ...content: readonly (string | number)[]): string {
  return `${kind}-${fingerprint(content.join('\t'))}`;
}

export function newEntry(lemma: string, fields: Partial<Entry> = {}): Entry {
  return {
    id: fields.id ?? newId('e'),
    partOfSpeech: 'verb',
    lemma,
    reflexive: '',
    homograph: 0,
    aspect: '',
    partners: [],
    notes: '',
    frames: [],
    assignments: [],
    ancestry: [],
    ...fields,
  };
}

export function newFrame(fields: Partial<ValencyFrame> = {}): ValencyFrame {
  const blank = { gloss: '', slots: [], examples: [], notes: '', author: '' };
  return {
    id: fields.id ?? newId('f'),
    status: 'written',
    idiom: false,
    comments: [],
    ...blank,
    ...fields,
  };
}

/** Those that are filled in. */
export function attributesFrom(valueOf: (name: Attribute) => string | undefined): Attributes {
  const values = ATTRIBUTES.map((name) => [name, valueOf(name)] as const);
  return Object.fromEntries(values.filter(([, value]) => value));
}

/** What a frame says of the verb, without its examples and the record of the work on it. */
export function senseIn(frame: ValencyFrame) {
  const { slots, gloss, idiom } = frame;
  return { slots, gloss, idiom, ...attributesFrom((name) => frame[name]) };
}

/** The items of an attribute such as `deagent, passive`. */
export function itemsOf(attribute = ''): string[] {
  return attribute.split(/[,;\n]/).flatMap((item) => item.trim() || []);
}

/** `bát se`, without the homograph number. */
export function headwordOf({ lemma, reflexive }: Pick<Entry, 'lemma' | 'reflexive'>): string {
  return reflexive ? `${lemma} ${reflexive}` : lemma;
}

/** `stát-2`: with the homograph number. */
export function labelOf(entry: Pick<Entry, 'lemma' | 'reflexive' | 'homograph'>): string {
  return headwordOf(entry) + (entry.homograph ? `-${entry.homograph}` : '');
}

/** With the empty one. In brackets, the clitic may be left out: *myslet (si)*. */
export function reflexivesOf({ reflexives }: SlotNaming): string[] {
  return ['', ...reflexives, ...reflexives.map((each) => `(${each})`)];
}

/** The inverse of `headwordOf`. */
export function splitHeadword(
  headword: string,
  language: SlotNaming = DEFAULT_LANGUAGE,
): Pick<Entry, 'lemma' | 'reflexive'> {
  const words = headword.trim().split(/\s+/);
  const reflexive =
    words.length > 1 && reflexivesOf(language).includes(words.at(-1)!) ? words.at(-1)! : '';
  return { lemma: (reflexive ? words.slice(0, -1) : words).join(' '), reflexive };
}

/** Most formats have a headword as one text, whose reflexive only its language can tell. */
export function withReflexiveParted(entry: Entry, language: SlotNaming): Entry {
  const parts = splitHeadword(entry.lemma, language);
  return entry.reflexive || !parts.reflexive ? entry : { ...entry, ...parts };
}

/** Entries with the same key describe the same word, whatever their ids. */
export function keyOfEntry(
  entry: Pick<Entry, 'lemma' | 'reflexive' | 'homograph' | 'partOfSpeech'>,
): string {
  return `${headwordOf(entry)}\t${entry.homograph}\t${entry.partOfSpeech}`;
}

export function isCorpusError(to: string): boolean {
  return CORPUS_ERRORS.some((error) => error === to);
}

/** A verb is done when it has frames, and none of them does. */
export function awaitsAuthor({ status }: ValencyFrame): boolean {
  return status === 'draft' || status === 'returned';
}
