import type { Span } from '../program';

export interface Diagnostic extends Span {
  readonly severity: 'error' | 'warning';
  readonly line: number;
  readonly column: number;
  readonly message: string;
  /** A form in backticks that no list knows, so that the editor can offer to add it. */
  readonly unknownForm?: string;
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

export function printDiagnostic({ grammar, line, column, severity, message }: Diagnostic): string {
  return `${grammar}:${line}:${column}: ${severity}: ${message}`;
}

/** ` Did you mean "noun"?`, or nothing if no known name is close. */
export function didYouMean(
  name: string,
  known: Iterable<string>,
  tolerance = name.length > 4 ? 2 : 1,
): string {
  const [nearest] = [...known]
    .map((other) => ({ other, distance: editDistance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= tolerance)
    .sort((a, b) => a.distance - b.distance);
  return nearest ? ` Did you mean "${nearest.other}"?` : '';
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
        swapped ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
