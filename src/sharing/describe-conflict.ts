import { nameOfAssigned, nameOfTarget, printValue } from '../lexicon/editing/describe-patch';
import { headwordOf } from '../lexicon/entries/entry';
import { placeOf } from './entry-shape';
import type { Conflict } from './merge-dictionary';
import { isPart } from './shape';

/** A conflict in words. */
export interface Described {
  readonly id: string;
  /** Such as `dát 2, gloss`. */
  readonly place: string;
  /** The sentence that an assignment is of. */
  readonly detail?: string | undefined;
  readonly sides: readonly { readonly text: string; readonly by?: string | undefined }[];
  readonly canKeepBoth: boolean;
}

const ITEMS = new Map([
  ['examples', 'example'],
  ['assignments', 'assignment'],
]);

export function describeConflict({ id, path, sides, entry }: Conflict): Described {
  const { frame: frameId, field, item } = placeOf(path);
  const at = entry.frames.findIndex((each) => each.id === frameId);
  const what = isPart(path) ? (at < 0 ? 'entry' : 'frame') : (ITEMS.get(field) ?? field);
  const textOf = (value: unknown) => {
    if (!value) return isPart(path) || item ? '(deleted)' : '(empty)';
    if (isPart(path)) return printValue(what, entry.frames[at] ?? entry, entry);
    return field === 'assignments'
      ? nameOfTarget(value as string, entry)
      : printValue(field, value, entry);
  };
  return {
    id,
    place: `${headwordOf(entry)}${at < 0 ? '' : ` ${at + 1}`}, ${what}`,
    detail: field === 'assignments' ? nameOfAssigned(item!, entry) : undefined,
    sides: sides.map(({ value, by }) => ({ text: textOf(value), by })),
    canKeepBoth: true,
  };
}
