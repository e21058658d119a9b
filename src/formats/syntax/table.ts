import { dsvFormat } from 'd3-dsv';
import { countLineBreaks, InputError } from '../problem';

type Cell = string | number;

const FORMULA = /^'*\s*[=+\-@]/;

/** For spreadsheets: an apostrophe goes before any text that one would take for a formula. */
export function writeTable(rows: readonly (readonly Cell[])[], delimiter: string): string {
  const asText = (cell: Cell) =>
    typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : String(cell);
  return `${dsvFormat(delimiter).formatRows(rows.map((row) => row.map(asText)))}\n`;
}

export interface TableRow {
  readonly line: number;
  /** By the column's name in lower case. */
  readonly cells: ReadonlyMap<string, string>;
}

const DELIMITERS = ['\t', ',', ';', '|'];
/** A title or a few remarks may stand above the header. */
const MAX_LINES_ABOVE = 30;

const nameOf = (cell: string) =>
  cell
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .trim()
    .toLowerCase();

/** The line, from 0, that names all these columns, and the delimiter with which it does. */
export function findHeader(text: string, required: readonly string[]) {
  for (const [line, content] of text.split('\n', MAX_LINES_ABOVE).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = content.split(delimiter).map(nameOf);
      if (required.every((name) => names.includes(name))) return { line, delimiter };
    }
  }
  return undefined;
}

/** Reads TSV or CSV as spreadsheets save it. Empty rows and repeats of the header are left out. */
export function readTable(text: string, required: readonly string[]): TableRow[] {
  const found = findHeader(text, required);
  if (!found) throw new InputError(`No header names the columns ${required.join(' and ')}.`, 1);
  const body = text.split('\n').slice(found.line).join('\n');
  const [header, ...rows] = splitRows(body, found.delimiter, found.line + 1);
  const names = header!.cells.map(nameOf);
  const repeated = required.find((name) => names.indexOf(name) !== names.lastIndexOf(name));
  if (repeated) throw new InputError(`Two columns are named ${repeated}.`, header!.line);
  return rows
    .filter(({ cells }) => cells.some((cell) => cell.trim()))
    .filter(
      ({ cells }) => !required.every((name) => nameOf(cells[names.indexOf(name)] ?? '') === name),
    )
    .map(({ line, cells }) => {
      if (cells.slice(names.length).some((cell) => cell.trim())) {
        const advice = 'Put quotation marks around a cell that has the delimiter in it.';
        throw new InputError(
          `The row has ${cells.length} cells and the header ${names.length}. ${advice}`,
          line,
        );
      }
      const unguarded = cells.map((cell) =>
        cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell,
      );
      return { line, cells: new Map(unguarded.map((cell, i) => [names[i] ?? '', cell])) };
    });
}

/** d3-dsv gives no line numbers, and lets a stray quotation mark swallow the rows below it. */
function splitRows(text: string, delimiter: string, firstLine: number) {
  const quoted = new RegExp(` *"([^"]*(?:""[^"]*)*)" *(?=[${delimiter}\\n]|$)`, 'y');
  const plain = new RegExp(`[^${delimiter}\\n]*`, 'y');
  const rows: { line: number; cells: string[] }[] = [];
  for (let at = 0, line = firstLine; at < text.length; line++) {
    const row = { line, cells: [] as string[] };
    do {
      quoted.lastIndex = plain.lastIndex = at;
      const [raw, inner] = quoted.exec(text) ?? plain.exec(text)!;
      if (inner === undefined && /^"[^"]*$/.test(raw)) {
        throw new InputError('A quotation mark opens a cell and nothing closes it.', line);
      }
      row.cells.push(inner?.replaceAll('""', '"') ?? raw);
      line += countLineBreaks(raw);
      at += raw.length + 1;
    } while (text[at - 1] === delimiter);
    rows.push(row);
  }
  return rows;
}
