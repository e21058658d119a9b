import {
  ASPECTS,
  headwordOf,
  keyOfEntry,
  newEntry,
  newFrame,
  stableId,
  type Attribute,
  type Entry,
  type Example,
  type ValencyFrame,
} from '../../lexicon/entries/entry';
import { nameOfLexeme } from '../../lexicon/entries/lexeme';
import { parseSlots, printSlots } from '../../lexicon/entries/notation';
import { InputError } from '../problem';

export type Head = Pick<Entry, 'lemma'> & Partial<Omit<Entry, 'frames'>>;

/** Gathers frames under their headwords, and gives ids that a second import will give again. */
export class Collector {
  private readonly byKey = new Map<string, { entry: Entry; frames: Map<string, ValencyFrame> }>();
  private readonly ids = new Set<string>();

  /** What a later head fills in is added to the entry. */
  add(head: Head, frame?: Partial<ValencyFrame>): void {
    const given = newEntry(head.lemma, { id: '', ...head });
    const key = keyOfEntry(given);
    const { entry, frames } = this.byKey.get(key) ?? this.open(given, key);
    const partners = new Set([...entry.partners, ...given.partners]);
    partners.delete(headwordOf(entry));
    const filled = {
      aspect: entry.aspect || given.aspect,
      notes: entry.notes || given.notes,
      ...(given.lexeme && { lexeme: given.lexeme }),
    };
    this.byKey.set(key, { entry: { ...entry, ...filled, partners: [...partners] }, frames });
    if (!frame) return;
    let id = frame.id || stableId('f', key, printSlots(frame.slots ?? []), frame.gloss ?? '');
    while (frames.has(id)) id = stableId('f', id, frames.size);
    frames.set(id, newFrame({ ...frame, id }));
  }

  entries(): Entry[] {
    return [...this.byKey.values()].map(({ entry, frames }) => ({
      ...entry,
      frames: [...frames.values()],
    }));
  }

  private open(entry: Entry, key: string) {
    const id = entry.id && !this.ids.has(entry.id) ? entry.id : stableId('e', key);
    this.ids.add(id);
    return { entry: { ...entry, id }, frames: new Map<string, ValencyFrame>() };
  }
}

/** The heads of one lexeme. One that names its own lexeme keeps that. */
export function asLexeme(heads: readonly Head[]): Head[] {
  const entries = heads.map((head) => newEntry(head.lemma, { id: '', ...head }));
  const distinct = [...new Map(entries.map((entry) => [keyOfEntry(entry), entry])).values()];
  if (distinct.length < 2) return [...heads];
  return heads.map((head) => ({ ...head, lexeme: head.lexeme ?? nameOfLexeme(distinct) }));
}

export function examplesOf(texts: readonly string[]): Example[] {
  const distinct = new Set(texts.map((text) => text.trim()).filter(Boolean));
  return [...distinct].map((text) => ({ id: stableId('x', text), text }));
}

export function readNotation(
  text: string,
  line: number | undefined,
): Pick<ValencyFrame, 'slots' | 'idiom'> {
  const { slots, idiom, diagnostics } = parseSlots(text);
  if (diagnostics[0])
    throw new InputError(`In the frame “${text.trim()}”: ${diagnostics[0].message}`, line);
  return { slots, idiom };
}

/** One of the values in any letter case; an empty text is the default. */
export function readChoice<T extends string>(
  what: string,
  text: string,
  values: readonly T[],
  byDefault: T,
  line: number | undefined,
): T {
  const name = text.trim().toLowerCase();
  const value = name ? values.find((each) => each === name) : byDefault;
  if (value !== undefined) return value;
  throw new InputError(
    `The ${what} “${text}” is none of ${values.filter(Boolean).join(', ')}.`,
    line,
  );
}

/** VALLEX numbers the variants of one aspect: `impf1`, `impf2`. NomVallex has nouns of `no-aspect`. */
export function readAspect(text: string, line: number | undefined): Entry['aspect'] {
  return readChoice(
    'aspect',
    text.trim().replace(/^no-aspect\d?$|(?<=[a-z])\d$/i, ''),
    ASPECTS,
    '',
    line,
  );
}

/** As VALLEX 2 has them. */
export const OLDER_NAMES: Partial<Record<Attribute, string>> = { recipr: 'rcp', reflex: 'rfl' };

const ROMAN = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

export function readHomograph(text: string, line: number | undefined): number {
  const number = text.trim();
  if (ROMAN.includes(number)) return ROMAN.indexOf(number);
  if (/^\d{1,6}([.,]0+)?$/.test(number)) return parseInt(number);
  throw new InputError(`The homograph “${text}” is not a number.`, line);
}
