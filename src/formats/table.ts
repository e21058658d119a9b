import { dsvFormat } from 'd3-dsv';

export type Cell = string | number;

/** For spreadsheets: an apostrophe goes before any text that one would take for a formula. */
export function writeTable(rows: readonly (readonly Cell[])[], delimiter: string): string {
  const asText = (cell: Cell) =>
    typeof cell === 'string' && /^'*\s*[=+\-@]/.test(cell) ? `'${cell}` : String(cell);
  return `${dsvFormat(delimiter).formatRows(rows.map((row) => row.map(asText)))}\n`;
}
