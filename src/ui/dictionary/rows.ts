import { headwordOf, type Entry, type ValencyFrame } from '../../lexicon/entry';
import { compareEntries } from '../../lexicon/order';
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

let lastOrder: readonly Entry[] = [];

/** In Czech order. Collating is slow, so it starts from the last order, which an edit rarely upsets. */
export function rowsInOrder(entries: ReadonlyMap<string, Entry>): Row[] {
  const known = lastOrder.map(({ id }) => entries.get(id)).filter((entry) => entry !== undefined);
  const all = known.length === entries.size ? known : [...new Set([...known, ...entries.values()])];
  lastOrder = all.sort(compareEntries);
  return lastOrder.flatMap(rowsOf);
}

function rowsOf(entry: Entry): Row[] {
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

/** Given both, the functor and the form must be those of one slot. */
export function filterRows(
  rows: readonly Row[],
  { search = '', functor, form, status, author }: Query,
): Row[] {
  const wanted = folded(search.trim());
  const hasSlot = ({ slots }: ValencyFrame) =>
    slots.some(
      (slot) => (!functor || slot.functor === functor) && (!form || slot.forms.includes(form)),
    );
  return rows.filter(
    ({ frame, text }) =>
      text.includes(wanted) &&
      (!status || frame?.status === status) &&
      (!author || frame?.author === author) &&
      (!(functor ?? form) || (frame && hasSlot(frame))),
  );
}

/** The selected row stays when a verdict makes it fail the filters: the reviewer keeps their place. */
export function withSelected(
  all: readonly Row[],
  passing: Row[],
  selected: Row | undefined,
): Row[] {
  if (!selected || passing.includes(selected)) return passing;
  const shown = new Set(passing).add(selected);
  return all.filter((row) => shown.has(row));
}

/** Another filter starts a new list, with no row selected. */
export function hrefFiltered(filters: Query): string {
  return hrefWith({ ...filters, row: undefined });
}

/** The dictionary as far as these rows show it, each entry whole. */
export function entriesIn(rows: readonly Row[]): Entry[] {
  return [...new Set(rows.map(({ entry }) => entry))];
}
