import type { Attestation, Complement } from '../frames/observe';
import { totalOf } from '../frames/weight';

export type Occurrences = readonly Attestation[];

export interface Column {
  readonly title: string;
  /** A `frame` is a frame's key, a `count` a whole number, and a `score` any other number. */
  readonly kind: 'text' | 'verb' | 'frame' | 'count' | 'percent' | 'score';
  readonly hint?: string;
}

/** A number is made from the occurrences that it stands for, so the two cannot disagree. */
export interface Cell<Behind = Occurrences> {
  readonly value: string | number | undefined;
  readonly behind?: Behind;
}

export interface Table<Behind = Occurrences> {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell<Behind>[])[];
}

export const BLANK: Cell = { value: undefined };

export const label = (value: string): Cell => ({ value });

export const count = (behind: Occurrences): Cell => ({ value: totalOf(behind), behind });

export function share(behind: Occurrences, whole: number): Cell {
  return { value: whole > 0 ? (100 * totalOf(behind)) / whole : undefined, behind };
}

/** Rows with the same value keep their order. */
export function largestFirst(rows: readonly Cell[][], column: number): Cell[][] {
  return rows.toSorted((a, b) => Number(b[column]!.value) - Number(a[column]!.value));
}

/** Names a row by its leading labels, so that an address outlives a change of the numbers. */
export function keyOfRow(row: readonly Cell<unknown>[]): string {
  const firstNumber = row.findIndex(({ value }) => typeof value !== 'string');
  return row
    .slice(0, firstNumber < 0 ? undefined : firstNumber)
    .map(({ value }) => value)
    .join(' · ');
}

/**
 * The occurrence once for each complement in its frame, with the others left out. A frame table
 * knows the words of its examples only, so here each stands for itself alone.
 */
export function eachComplement(
  occurrences: Occurrences,
): (Attestation & { readonly complements: readonly [Complement] })[] {
  return occurrences.flatMap((occurrence) =>
    occurrence.complements
      .filter(({ droppedBy }) => !droppedBy)
      .map((complement) => ({ ...occurrence, weight: 1, complements: [complement] as const })),
  );
}
