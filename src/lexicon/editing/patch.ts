/**
 * One difference between two versions of a piece of work: the value at `path` went from `before`
 * to `after`, either of which is undefined for "not there". Patches invert and serialise, which is
 * all that undo, history and merging need.
 *
 * A path goes through an object by key, and through a list of things with ids by id, so a patch
 * still finds its frame after someone else has reordered the entry.
 */
export interface Patch {
  readonly path: readonly string[];
  readonly before: unknown;
  readonly after: unknown;
}

/** The last step of a patch whose values are a list's ids in order. No id is empty. */
export const ORDER = '';

type Fields = Readonly<Record<string, unknown>>;
type Identified = readonly { readonly id: string }[];

/** Patches that do not overlap, a list's order after its items. */
export function diff(before: unknown, after: unknown, path: readonly string[] = []): Patch[] {
  if (before === after) return [];
  if (hasFields(before) && hasFields(after)) {
    const keys = Object.keys({ ...before, ...after });
    return keys.flatMap((key) => diff(before[key], after[key], [...path, key]));
  }
  if (isIdentified(before) && isIdentified(after)) {
    const [old, next] = [before, after].map((list) => new Map(list.map((item) => [item.id, item])));
    const [oldIds, nextIds] = [[...old!.keys()], [...next!.keys()]];
    return [
      ...[...new Set([...oldIds, ...nextIds])].flatMap((id) =>
        diff(old!.get(id), next!.get(id), [...path, id]),
      ),
      ...diffWhole(oldIds, nextIds, [...path, ORDER]),
    ];
  }
  return diffWhole(before, after, path);
}

function diffWhole(before: unknown, after: unknown, path: readonly string[]): Patch[] {
  const isSameList =
    Array.isArray(before) &&
    Array.isArray(after) &&
    before.length === after.length &&
    before.every((item, i) => diff(item, after[i]).length === 0);
  return isSameList ? [] : [{ path, before, after }];
}

export function invert(patches: readonly Patch[]): Patch[] {
  return patches.map(({ path, before, after }) => ({ path, before: after, after: before }));
}

/** A patch to something that is no longer there does nothing. */
export function applyPatches<T>(value: T | undefined, patches: readonly Patch[]): T | undefined {
  return patches.reduce<unknown>((v, { path, after }) => set(v, path, after), value) as T;
}

export function valueAt(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return value;
  if (hasFields(value)) return valueAt(value[key], rest);
  return isIdentified(value)
    ? valueAt(
        value.find(({ id }) => id === key),
        rest,
      )
    : undefined;
}

function set(value: unknown, [key, ...rest]: readonly string[], after: unknown): unknown {
  if (key === undefined) return after;
  if (hasFields(value)) {
    const fields = Object.entries({ ...value, [key]: set(value[key], rest, after) });
    return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
  }
  if (!isIdentified(value)) return value;
  if (key === ORDER) {
    const ranks = new Map((after as string[]).map((id, rank) => [id, rank]));
    return value.toSorted(
      (a, b) => (ranks.get(a.id) ?? ranks.size) - (ranks.get(b.id) ?? ranks.size),
    );
  }
  const at = value.findIndex(({ id }) => id === key);
  const item = set(value[at], rest, after) as Identified[number] | undefined;
  return value.toSpliced(at < 0 ? value.length : at, 1, ...(item ? [item] : []));
}

function hasFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isIdentified(value: unknown): value is Identified {
  return Array.isArray(value) && value.every((item) => hasFields(item) && 'id' in item);
}
