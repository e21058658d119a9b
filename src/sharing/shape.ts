// How a kind of work is taken apart into fields, each under a path such as `frames/f-1/gloss`.
import { getOrAdd } from '../common/collections';
import type { Field } from './field';

export interface Identified {
  readonly id: string;
}

/** The fields of one row. */
export type History = ReadonlyMap<string, Field>;

/** The values of one row. An empty one is left out. */
export type Flat = ReadonlyMap<string, unknown>;

/** A part is what is deleted as a whole. Its path says whether it exists: this for the row, `frames/f-1/` for a frame. */
export const ROW = '';
export const isPart = (path: string): boolean => path === ROW || path.endsWith('/');

/** After a part's path: the id under which it goes on, since two people had made the same one. */
export const INTO = 'into';
export const isForwarding = (path: string): boolean => /^(frames\/[^/]*\/)?into$/.test(path);

/**
 * What it means that two people have changed a field at once. For a `disputable` one, a conflict.
 * A `combining` one sorts itself out. So does `bookkeeping`, which is not worth keeping a deleted part for.
 */
export type FieldKind = 'disputable' | 'combining' | 'bookkeeping';

export interface Shape<Row> {
  flatten(row: Row, out: FlatWriter): void;
  build(id: string, fields: FieldReader): Row | undefined;
  kindOf(path: string): FieldKind;
  /** Whether it is the field that has the order of a list. */
  isOrder?(path: string): boolean;
  /** The part that a value belongs to, if not the row itself. */
  partOf?(path: string, value: unknown): string;
  /** Rows that two people have made apart are one if they have the same. */
  identityOf?(row: Row): string;
  /** Joins two histories of a row that may have the same parts under other ids. */
  join?(mine: History, theirs: History, areUnrelated: boolean): History;
}

/** As a step of a path. */
export const step = (id: string): string => id.replace(/[%/]/g, encodeURIComponent);
export const idInStep = (text: string): string => text.replace(/%2[5F]/g, decodeURIComponent);

export class FlatWriter {
  readonly flat = new Map<string, unknown>([[ROW, true]]);

  put(path: string, value: unknown): void {
    if (Array.isArray(value) ? value.length > 0 : value) this.flat.set(path, value);
  }

  /** Each member is a field of its own, and their order is one more. */
  putList(path: string, members: readonly (readonly [id: string, value: unknown])[]): void {
    const named = members.filter(([id]) => id !== '');
    this.put(
      path,
      named.map(([id]) => id),
    );
    for (const [id, value] of named) this.flat.set(`${path}/${step(id)}`, value);
  }

  putSet(path: string, members: readonly string[] = []): void {
    this.putList(
      path,
      [...new Set(members)].map((member) => [member, true]),
    );
  }
}

export class FieldReader {
  private readonly steps = new Map<string, string[]>();

  constructor(
    private readonly history: History,
    readonly isShown: (part: string) => boolean,
  ) {
    for (const path of history.keys()) {
      const [, list, last] = /^(.*)\/([^/]+)\/?$/s.exec(path) ?? [];
      if (list !== undefined) getOrAdd(this.steps, list, () => []).push(last!);
    }
  }

  /** The value that is shown. */
  get<T>(path: string, empty: T): T {
    return (this.history.get(path)?.live[0]?.value ?? empty) as T;
  }

  /** Every value that someone has given it and nobody has replaced. */
  all<T>(path: string): T[] {
    return (this.history.get(path)?.live ?? []).flatMap(({ value }) => (value ? [value as T] : []));
  }

  /** Those that it has ever had. What someone has added meanwhile comes after the order that is shown. */
  idsIn(list: string): string[] {
    const known = new Set(this.steps.get(list)?.map(idInStep).sort());
    return [...new Set([...this.all<string[]>(list).flat(), ...known])].filter((id) =>
      known.has(id),
    );
  }

  list<T>(path: string): [id: string, value: T][] {
    return this.idsIn(path).flatMap((id): [string, T][] => {
      const value = this.get<T | null>(`${path}/${step(id)}`, null);
      return value === null ? [] : [[id, value]];
    });
  }

  set(path: string): string[] {
    return this.list(path).map(([member]) => member);
  }
}
