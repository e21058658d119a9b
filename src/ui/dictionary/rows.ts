import { headwordOf, type Entry, type ValencyFrame } from '../../lexicon/entry';
import { folded } from '../format';
import { hrefWith, type Query } from '../location';

/** One frame of the dictionary, or an entry that has none. */
export interface Row {
  readonly id: string;
  readonly entry: Entry;
  readonly frame: ValencyFrame | undefined;
  readonly number: number;
  /** What a search looks in. */
  readonly text: string;
}

// An entry is replaced when it changes, so all the others keep their rows.
const rowsByEntry = new WeakMap<Entry, Row[]>();

export function rowsOf(entry: Entry): Row[] {
  let rows = rowsByEntry.get(entry);
  if (!rows) {
    rows = (entry.frames.length > 0 ? entry.frames : [undefined]).map((frame, i) => {
      const text = folded(`${headwordOf(entry)} ${frame?.gloss ?? ''}`);
      return { id: frame?.id ?? entry.id, entry, frame, number: i + 1, text };
    });
    rowsByEntry.set(entry, rows);
  }
  return rows;
}

/** VALLEX gives a unit the same id under each aspect partner, so the id alone is not enough. */
export function isSelected({ id, entry }: Row, { row, verb }: Query): boolean {
  return id === row && entry.lemma === verb;
}

/**
 * Given both, the functor and the form must be those of one slot. The selected row stays when an
 * edit or a verdict makes it fail the filters, so that the reviewer keeps their place.
 */
export function filterRows(
  rows: readonly Row[],
  { search = '', functor, form, status, author, ...selection }: Query,
): Row[] {
  const wanted = folded(search.trim());
  const hasSlot = ({ slots }: ValencyFrame) =>
    slots.some(
      (slot) => (!functor || slot.functor === functor) && (!form || slot.forms.includes(form)),
    );
  const passes = ({ frame, text }: Row) =>
    text.includes(wanted) &&
    (!status || frame?.status === status) &&
    (!author || frame?.author === author) &&
    (!(functor ?? form) || (frame && hasSlot(frame)));
  return rows.filter((row) => isSelected(row, selection) || passes(row));
}

/** Another filter starts a new list, with no row selected. */
export function hrefFiltered(filters: Query): string {
  return hrefWith({ ...filters, row: undefined });
}

/** The dictionary as far as these rows show it, each entry whole. */
export function entriesIn(rows: readonly Row[]): Entry[] {
  return [...new Set(rows.map(({ entry }) => entry))];
}
