// From a row's history to the row that is shown, and from edits of that row back to its history.
import { BLANK, hasValue, isSame, joinFields, written, type Field } from './field';
import {
  FieldReader,
  FlatWriter,
  isForwarding,
  isPart,
  ROW,
  type Flat,
  type History,
  type Shape,
} from './shape';

export function partOf<Row>(shape: Shape<Row>, path: string, value: unknown): string {
  return isPart(path) ? ROW : (shape.partOf?.(path, value) ?? ROW);
}

/** The parts that are shown. A deleted one is too, if it has work that nobody who deleted it had seen. */
export function shownParts<Row>(shape: Shape<Row>, history: History): Set<string> {
  const workedOn = new Set<string>();
  for (const [path, { live }] of history) {
    if (
      path === ROW ||
      isForwarding(path) ||
      (!isPart(path) && shape.kindOf(path) === 'bookkeeping')
    )
      continue;
    for (const { value, buried } of live) {
      if (value && !buried) workedOn.add(ROW).add(partOf(shape, path, value));
    }
  }
  const isShown = (part: string) =>
    history
      .get(part)
      ?.live.some(({ value }) => value === true || (value === false && workedOn.has(part)));
  return new Set(
    isShown(ROW) ? [...history.keys()].filter((path) => isPart(path) && isShown(path)) : [],
  );
}

export function rowOf<Row>(shape: Shape<Row>, id: string, history: History): Row | undefined {
  const parts = shownParts(shape, history);
  return parts.has(ROW)
    ? shape.build(id, new FieldReader(history, (part) => parts.has(part)))
    : undefined;
}

export function flatOf<Row>(shape: Shape<Row>, row: Row | undefined): Flat {
  if (row === undefined) return new Map();
  const writer = new FlatWriter();
  shape.flatten(row, writer);
  return writer.flat;
}

/** With a new version of each field in which `flat` differs from the row that is shown. */
export function withEdits<Row>(
  shape: Shape<Row>,
  history: History,
  flat: Flat,
  by: string,
): History {
  const shown = flatOf(shape, rowOf(shape, '', history));
  const next = new Map(history);
  for (const path of new Set([...history.keys(), ...flat.keys()])) {
    const [field, value] = [history.get(path) ?? BLANK, flat.get(path)];
    const part = partOf(shape, path, value ?? field.live[0]?.value);
    // What goes with its part keeps its value, in case someone else is still working on that.
    if (isForwarding(path) || (value === undefined && path !== ROW && !flat.has(part))) continue;
    const wanted = value ?? (isPart(path) ? false : null);
    if (shown.has(part)) {
      const isKept =
        isSame(shown.get(path), value) || isShorterOrder(shape, path, shown.get(path), value);
      if (!isKept) next.set(path, edited(shape, path, field, wanted, by));
    } else if (field.live.length > 0 && field.live.every((each) => hasValue(each, wanted))) {
      next.set(path, { ...field, live: field.live.map((each) => ({ ...each, value: wanted })) });
    } else next.set(path, written(field, wanted, by));
  }
  return withBuried(
    shape,
    next,
    [...shown.keys()].filter((path) => isPart(path) && !flat.has(path)),
  );
}

/** A deletion leaves the order of its list alone, so that what comes back has its old place. */
function isShorterOrder<Row>(
  shape: Shape<Row>,
  path: string,
  before: unknown,
  after: unknown = [],
): boolean {
  if (!Array.isArray(before) || !Array.isArray(after) || !shape.isOrder?.(path)) return false;
  return isSame(
    before.filter((id) => after.includes(id)),
    after,
  );
}

/** An edit replaces only the value that its author saw. A rival's stays, as a conflict. */
function edited<Row>(
  shape: Shape<Row>,
  path: string,
  field: Field,
  value: unknown,
  by: string,
): Field {
  if (isPart(path) || shape.kindOf(path) !== 'disputable') return written(field, value, by);
  const seen = field.live[0]?.value;
  return written(field, value, by, (each) => each.value === undefined || isSame(each.value, seen));
}

export function withBuried<Row>(
  shape: Shape<Row>,
  history: History,
  parts: readonly string[],
): History {
  if (parts.length === 0) return history;
  const isIn = (path: string, value: unknown) =>
    path !== ROW &&
    !isForwarding(path) &&
    (parts.includes(ROW) || parts.includes(partOf(shape, path, value)));
  return new Map(
    [...history].map(([path, { live, past }]) => [
      path,
      {
        live: live.map((each) => (isIn(path, each.value) ? { ...each, buried: true } : each)),
        past,
      },
    ]),
  );
}

export function joinHistories(histories: readonly History[]): History {
  const joined = new Map(histories[0]);
  for (const [path, field] of histories.slice(1).flatMap((each) => [...each])) {
    joined.set(path, joinFields(joined.get(path) ?? BLANK, field));
  }
  return joined;
}
