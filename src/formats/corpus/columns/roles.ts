import { InputError } from '../../problem';

/**
 * What a column can hold. `head` is a word's number or id, and `offset` the distance to it: `+2`.
 * `split` has the words of a token such as *abych*: `aby|bych`. A change in `sentence` starts a new one.
 */
export const COLUMN_ROLES = [
  'form',
  'lemma',
  'tag',
  'upos',
  'feats',
  'head',
  'offset',
  'relation',
  'id',
  'split',
  'sentence',
  'misc',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

/** What a file says of one word. */
export type Fields = Partial<Record<ColumnRole, string>>;

export function fieldsOf(cells: readonly string[], columns: readonly ColumnRole[]): Fields {
  const fields: Fields = {};
  columns.forEach((role, i) => (fields[role] = cells[i]));
  return fields;
}

/** A sentence may be known by its document, its paragraph and its number together. */
export function mayRepeat(role: ColumnRole): boolean {
  return role === 'ignore' || role === 'sentence';
}

export function checkColumns(columns: readonly ColumnRole[]): void {
  const twice = columns.find((role, i) => !mayRepeat(role) && columns.indexOf(role) !== i);
  if (twice) throw new InputError(`Only one column can be the ${twice}.`);
  if (!columns.includes('form')) throw new InputError('One column must be the form.');
}
