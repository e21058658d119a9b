import { headwordOf, keyOfEntry, type Entry, type ValencyFrame } from '../../lexicon/entry';
import { compareEntries } from '../../lexicon/order';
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
  readonly rows: readonly Row[];
}

let lastGroups: readonly Group[] = [];

/**
 * In Czech order. Collating is slow, so it starts from the last order, which an edit rarely upsets.
 * An entry is replaced when it changes, so all the others keep their rows.
 */
export function rowsInOrder(entries: ReadonlyMap<string, Entry>): Row[] {
  const groups: Group[] = [];
  let isInOrder = true;
  for (const group of lastGroups) {
    const entry = entries.get(group.entry.id);
    if (!entry) continue;
    groups.push(entry === group.entry ? group : groupOf(entry));
    isInOrder &&= entry === group.entry || keyOfEntry(entry) === keyOfEntry(group.entry);
  }
  if (groups.length < entries.size) {
    const known = new Set(groups.map(({ entry }) => entry));
    for (const entry of entries.values()) if (!known.has(entry)) groups.push(groupOf(entry));
    isInOrder = false;
  }
  lastGroups = isInOrder ? groups : groups.sort((a, b) => compareEntries(a.entry, b.entry));
  // `flatMap` takes several times as long.
  const all: Row[] = [];
  for (const { rows } of lastGroups) for (const row of rows) all.push(row);
  return all;
}

function groupOf(entry: Entry): Group {
  const rows = (entry.frames.length > 0 ? entry.frames : [undefined]).map((frame, i) => {
    const text = folded(`${headwordOf(entry)} ${frame?.gloss ?? ''}`);
    return { id: frame?.id ?? entry.id, entry, frame, number: i + 1, text };
  });
  return { entry, rows };
}

/** Given both, the functor and the form must be those of one slot. */
export function filterRows(
  rows: readonly Row[],
  { search = '', functor, form, status, author }: Query,
): readonly Row[] {
  const wanted = folded(search.trim());
  if (!(wanted || functor || form || status || author)) return rows;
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
