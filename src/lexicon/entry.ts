export const PARTS_OF_SPEECH = ['verb', 'noun', 'adjective', 'adverb'] as const;
export const REFLEXIVES = ['', 'se', 'si'] as const;
export const ASPECTS = ['', 'impf', 'pf', 'biasp'] as const;
export const SLOT_TYPES = ['obl', 'opt', 'typ'] as const;

/** A `draft` is Ramec's suggestion. A person makes it `written`; a reviewer gives the verdict. */
export const STATUSES = ['draft', 'written', 'returned', 'accepted'] as const;

/** One headword of the dictionary, after VALLEX. A field that is not filled in is empty, or 0. */
export interface Entry {
  readonly id: string;
  readonly partOfSpeech: (typeof PARTS_OF_SPEECH)[number];
  /** The plain lemma, under which the corpus knows the verb. */
  readonly lemma: string;
  readonly reflexive: (typeof REFLEXIVES)[number];
  readonly homograph: number;
  readonly aspect: (typeof ASPECTS)[number];
  /** The headwords of its aspect partners. */
  readonly partners: readonly string[];
  readonly notes: string;
  /** Numbered by their order. */
  readonly frames: readonly ValencyFrame[];
}

export interface ValencyFrame {
  /** Stays the same through every edit, reordering and export. */
  readonly id: string;
  readonly gloss: string;
  readonly slots: readonly ValencySlot[];
  readonly examples: readonly Example[];
  readonly notes: string;
  readonly status: (typeof STATUSES)[number];
  readonly author: string;
}

export interface ValencySlot {
  readonly functor: string;
  readonly type: (typeof SLOT_TYPES)[number];
  /** In VALLEX spelling: `4`, `na+4`, `že`, `inf`. None means any form that suits the functor. */
  readonly forms: readonly string[];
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

export function newEntry(lemma: string, fields: Partial<Entry> = {}): Entry {
  return {
    id: newId('e'),
    partOfSpeech: 'verb',
    lemma,
    reflexive: '',
    homograph: 0,
    aspect: '',
    partners: [],
    notes: '',
    frames: [],
    ...fields,
  };
}

export function newFrame(fields: Partial<ValencyFrame> = {}): ValencyFrame {
  const blank = { gloss: '', slots: [], examples: [], notes: '', author: '' };
  return { id: newId('f'), status: 'written', ...blank, ...fields };
}

export function keyOfSource({ file, sentence, word }: Source): string {
  return `${file}#${sentence}:${word}`;
}

/** Two people who pick the same occurrence have picked the same example. */
export function corpusExample(text: string, source: Source): Example {
  return { id: keyOfSource(source), text, source };
}

/** `bát se`, without the homograph number. */
export function headwordOf({ lemma, reflexive }: Pick<Entry, 'lemma' | 'reflexive'>): string {
  return reflexive ? `${lemma} ${reflexive}` : lemma;
}
