import {
  firstVersion,
  hasValue,
  inCodeOrder,
  isFirst,
  isSame,
  type Field,
  type Version,
} from './field';
import { flatOf, partOf, rowOf, shownParts, withEdits } from './history';
import { isForwarding, ROW, type History, type Shape } from './shape';

/**
 * A row as it was last exchanged, in the form in which it is stored and sent. Of its history it has
 * only what the row itself does not tell, so a row that has never changed has none.
 */
export interface SharedRow<Row> {
  readonly id: string;
  /** Absent if it is deleted. */
  readonly row?: Row | undefined;
  readonly history: Readonly<Record<string, Field>>;
}

export function packed<Row>(shape: Shape<Row>, id: string, history: History): SharedRow<Row> {
  const row = rowOf(shape, id, history);
  const [flat, parts] = [flatOf(shape, row), shownParts(shape, history)];
  const isTold = (path: string, version: Version) =>
    flat.has(path) && hasValue({ id: version.id }, flat.get(path));
  // Deleted text should not travel on for ever. Whoever might bring it back has its first version.
  const isForgotten = (path: string, version: Version) =>
    version.buried &&
    isFirst(version) &&
    !isForwarding(path) &&
    !(
      parts.has(ROW) &&
      (parts.has(partOf(shape, path, version.value)) || partOf(shape, path, undefined) === ROW)
    );
  const fields = [...history].flatMap(([path, { live, past }]): [string, Field][] => {
    const [first] = live;
    const isPlain = live.length === 1 && past.length === 0 && isFirst(first!) && !first!.buried;
    if (isPlain && isTold(path, first!)) return [];
    const shortened = live.map((each) =>
      isTold(path, each) || isForgotten(path, each) ? { ...each, value: undefined } : each,
    );
    return [[path, { live: shortened, past }]];
  });
  return { id, row, history: Object.fromEntries(fields.sort(([a], [b]) => inCodeOrder(a, b))) };
}

/** If someone has changed the row and not its history, as in a text editor, that is an edit. */
export function unpacked<Row>(shape: Shape<Row>, shared: SharedRow<Row> | undefined): History {
  const flat = flatOf(shape, shared?.row);
  const history = new Map([...flat].map(([path, value]) => [path, firstVersion(value)]));
  const stored = Object.entries(shared?.history ?? {});
  for (const [path, { live, past }] of stored) {
    const value = flat.get(path);
    const isTold = (each: Version) =>
      each.value === undefined && value !== undefined && hasValue(each, value);
    history.set(path, {
      live: live.map((each) => (isTold(each) ? { ...each, value } : each)),
      past,
    });
  }
  return stored.length > 0 && flat.size > 0 ? withEdits(shape, history, flat, '') : history;
}

/** With the edits that have made `row` of it. The very same object if there are none. */
export function withRow<Row>(
  shape: Shape<Row>,
  shared: SharedRow<Row>,
  row: Row | undefined,
  by: string,
): SharedRow<Row> {
  if (isSame(shared.row, row)) return shared;
  const next = packed(
    shape,
    shared.id,
    withEdits(shape, unpacked(shape, shared), flatOf(shape, row), by),
  );
  return isSame(shared, next) ? shared : next;
}
