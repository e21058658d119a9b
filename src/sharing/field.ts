// One field of a piece of work, such as a frame's gloss, as all the copies of a project know it.
import { fingerprint } from '../corpus/fingerprint';

/**
 * Its id is made of its value and of the ids that it replaced. So there are no clocks and no names
 * of copies, and the same edit made twice is one version.
 */
export interface Version {
  readonly id: string;
  /** Null where the field was emptied. Absent where it was deleted and has been forgotten. */
  readonly value?: unknown;
  readonly by?: string | undefined;
  /** One more than the highest that its author had seen, so that her own edit is the one shown. */
  readonly turn?: number | undefined;
  /** Whoever deleted its frame or its entry had seen it. */
  readonly buried?: true | undefined;
}

export interface Field {
  /** Those that nothing has replaced, the one that is shown first. */
  readonly live: readonly Version[];
  /** The ids of the replaced ones. */
  readonly past: readonly string[];
}

export const BLANK: Field = { live: [], past: [] };

/** It need only tell apart the values of one field. */
const PRINT_LENGTH = 8;

export const inCodeOrder = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The same text for equal values, whatever the order of their keys. */
export function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const fields = Object.entries(value).filter(([, each]) => each !== undefined);
  fields.sort(([a], [b]) => inCodeOrder(a, b));
  return `{${fields.map(([key, each]) => `${JSON.stringify(key)}:${canonical(each)}`).join()}}`;
}

export const isSame = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);

/** Stored ids are made of it, so it can never change. */
const printOf = (value: unknown) => fingerprint(canonical(value)).slice(-PRINT_LENGTH);

/** A field's first version replaces nothing, so any file that has the value has that version. */
export const isFirst = ({ id }: Version): boolean => id.length === PRINT_LENGTH;

export const firstVersion = (value: unknown): Field => ({
  live: [{ id: printOf(value), value }],
  past: [],
});

export function hasValue({ id, value: own }: Version, value: unknown): boolean {
  return own === undefined ? id.startsWith(printOf(value)) : isSame(own, value);
}

/** Whether the field has this value, or ever had it. */
export function knows({ live, past }: Field, value: unknown): boolean {
  const print = printOf(value);
  return live.some((each) => hasValue(each, value)) || past.some((id) => id.startsWith(print));
}

/** The value replaces those of the live versions that `replaces` picks. */
export function written(
  { live, past }: Field,
  value: unknown,
  by: string,
  replaces: (version: Version) => boolean = () => true,
): Field {
  const parents = live
    .filter(replaces)
    .map(({ id }) => id)
    .sort();
  if (live.length + past.length === 0) return firstVersion(value);
  const turn = 1 + Math.max(0, ...live.map((each) => each.turn ?? 0));
  const version = { id: `${printOf(value)}.${printOf(parents)}`, value, by: by || undefined, turn };
  return joinFields({ live, past }, { live: [version], past: parents });
}

/** Commutative, associative and idempotent, which is why every order of exchanges ends alike. */
export function joinFields(one: Field, other: Field): Field {
  const past = new Set([...one.past, ...other.past]);
  const pastValues = new Set([...past].map((id) => id.slice(0, PRINT_LENGTH)));
  const live = new Map<string, Version>();
  for (const version of [...one.live, ...other.live]) {
    // A first version has no history to show that it is later than the same value before.
    if (past.has(version.id) || pastValues.has(version.id)) continue;
    const twin = live.get(version.id);
    live.set(version.id, twin ? joinVersions(twin, version) : version);
  }
  return { live: [...live.values()].sort(shownFirst), past: [...past].sort() };
}

function joinVersions(a: Version, b: Version): Version {
  return {
    id: a.id,
    value: a.value === undefined ? b.value : a.value,
    by: [a.by, b.by].sort()[0],
    turn: Math.max(a.turn ?? 0, b.turn ?? 0) || undefined,
    buried: a.buried ?? b.buried,
  };
}

function shownFirst(a: Version, b: Version): number {
  return (
    Number(a.value === undefined) - Number(b.value === undefined) ||
    (b.turn ?? 0) - (a.turn ?? 0) ||
    Number(a.value === null) - Number(b.value === null) ||
    inCodeOrder(canonical(a.value), canonical(b.value)) ||
    inCodeOrder(a.id, b.id)
  );
}
