import { groupBy } from '../../common/collections';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import {
  ATTRIBUTES,
  headwordOf,
  itemsOf,
  keyOfEntry,
  type Entry,
  type ValencyFrame,
} from '../../lexicon/entries/entry';
import { keyOfLexeme, lexemeOf } from '../../lexicon/entries/lexeme';
import { orderIn } from '../../lexicon/entries/order';
import { folded } from '../format';
import type { Query } from '../location';

/** One frame of the dictionary, or an entry that has none. */
export interface Row {
  readonly id: string;
  readonly entry: Entry;
  readonly frame: ValencyFrame | undefined;
  readonly number: number;
  /** What a search looks in. */
  readonly text: string;
}

interface Group {
  readonly entry: Entry;
  /** Its lexeme's, by which its frames are numbered. */
  readonly partners: readonly Entry[];
  readonly rows: readonly Row[];
}

let lastGroups: readonly Group[] = [];
let lastLanguage = DEFAULT_LANGUAGE;

/**
 * In dictionary order. Collating is slow, so it starts from the last order, which an edit rarely upsets.
 * An entry is replaced when it changes, so all the others keep their rows.
 */
export function rowsInOrder(
  entries: ReadonlyMap<string, Entry>,
  language = DEFAULT_LANGUAGE,
): Row[] {
  const groups: Group[] = [];
  const joined = groupBy(
    [...entries.values()].filter(({ lexeme }) => lexeme !== undefined),
    keyOfLexeme,
  );
  const partnersOf = (entry: Entry) => (entry.lexeme && joined.get(keyOfLexeme(entry))) || [entry];
  let isInOrder = language === lastLanguage;
  lastLanguage = language;
  for (const group of lastGroups) {
    const entry = entries.get(group.entry.id);
    if (!entry) continue;
    const partners = partnersOf(entry);
    const isSame =
      partners.length === group.partners.length &&
      partners.every((each) => group.partners.includes(each));
    groups.push(isSame ? group : groupOf(entry, partners));
    isInOrder &&= entry === group.entry || keyOfEntry(entry) === keyOfEntry(group.entry);
  }
  if (groups.length < entries.size) {
    const known = new Set(groups.map(({ entry }) => entry));
    for (const entry of entries.values())
      if (!known.has(entry)) groups.push(groupOf(entry, partnersOf(entry)));
    isInOrder = false;
  }
  const compare = orderIn(language);
  lastGroups = isInOrder ? groups : groups.sort((a, b) => compare(a.entry, b.entry));
  // `flatMap` takes several times as long.
  const all: Row[] = [];
  for (const { rows } of lastGroups) for (const row of rows) all.push(row);
  return all;
}

function groupOf(entry: Entry, partners: readonly Entry[]): Group {
  const ids = (partners.length > 1 ? lexemeOf(partners).units : entry.frames).map(({ id }) => id);
  const rows = (entry.frames.length > 0 ? entry.frames : [undefined]).map((frame) => {
    const text = folded(`${headwordOf(entry)} ${frame?.gloss ?? ''}`);
    return {
      id: frame?.id ?? entry.id,
      entry,
      frame,
      number: ids.indexOf(frame?.id ?? '') + 1,
      text,
    };
  });
  return { entry, partners, rows };
}

/** What a frame can be filtered by: `diat` for having any, and `diat: passive`. */
export function attributesOf(frame: ValencyFrame | undefined): string[] {
  return ATTRIBUTES.flatMap((name) =>
    frame?.[name] ? [name, ...itemsOf(frame[name]).map((item) => `${name}: ${item}`)] : [],
  );
}

/** Given both, the functor and the form must be those of one slot. */
export function filterRows(
  rows: readonly Row[],
  { search = '', functor, form, status, author, attribute }: Query,
): readonly Row[] {
  const wanted = folded(search.trim());
  if (!(wanted || functor || form || status || author || attribute)) return rows;
  const hasSlot = ({ slots }: ValencyFrame) =>
    slots.some(
      (slot) => (!functor || slot.functor === functor) && (!form || slot.forms.includes(form)),
    );
  return rows.filter(
    ({ frame, text }) =>
      text.includes(wanted) &&
      (!status || frame?.status === status) &&
      (!author || frame?.author === author) &&
      (!attribute || attributesOf(frame).includes(attribute)) &&
      (!(functor ?? form) || (frame && hasSlot(frame))),
  );
}

/** The selected row stays when a verdict makes it fail the filters: the reviewer keeps their place. */
export function withSelected(
  all: readonly Row[],
  passing: readonly Row[],
  selected: Row | undefined,
): readonly Row[] {
  if (!selected || passing.includes(selected)) return passing;
  const shown = new Set(passing).add(selected);
  return all.filter((row) => shown.has(row));
}

/** The dictionary as far as these rows show it, each entry whole. */
export function entriesIn(rows: readonly Row[]): Entry[] {
  return [...new Set(rows.map(({ entry }) => entry))];
}
