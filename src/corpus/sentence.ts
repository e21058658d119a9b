/** One reading of a word, as the file gives it. A field that the file leaves out is empty. */
export interface Analysis {
  /** Who says so: `manual`, `ambig`, or a tagger's name. Empty in a file with one layer. */
  readonly layer: string;
  /** With any technical suffixes; see `plainLemma`. */
  readonly lemma: string;
  readonly tag: string;
  readonly upos: string;
  readonly feats: string;
}

/** A syntactic word. */
export interface Word {
  readonly form: string;
  /** Never empty. */
  readonly analyses: readonly Analysis[];
  /** As in CoNLL-U: 0 is the root, 1 the first word. `NO_HEAD` where the file gives none. */
  readonly head: number;
  readonly relation: string;
  readonly deps: string;
  readonly misc: string;
}

/** A multiword token or an empty node of CoNLL-U, kept as it was written. */
export interface ExtraLine {
  /** How many words stand before it. */
  readonly position: number;
  readonly text: string;
}

export interface Sentence {
  readonly id: string;
  /** Where it starts in its file. */
  readonly line: number;
  readonly comments: readonly string[];
  readonly words: readonly Word[];
  readonly extraLines: readonly ExtraLine[];
}

export const NO_HEAD = -1;

/** The value of `key` in a field of the shape `Key=Value|Key=Value`. */
export function fieldValue(field: string, key: string): string | undefined {
  for (let at = field.indexOf(key); at >= 0; at = field.indexOf(key, at + 1)) {
    const from = at + key.length + 1;
    if (field[from - 1] !== '=' || (at > 0 && field[at - 1] !== '|')) continue;
    const to = field.indexOf('|', from);
    return field.slice(from, to < 0 ? undefined : to);
  }
  return undefined;
}

/** The field with `key` set to `value`, or without it. */
export function withField(field: string, key: string, value: string | undefined): string {
  const others = field.split('|').filter((pair) => pair && !pair.startsWith(`${key}=`));
  return (value === undefined ? others : [...others, `${key}=${value}`]).join('|');
}
