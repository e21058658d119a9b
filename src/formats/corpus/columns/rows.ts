// The lines of a vertical or a table, as cells.
import { brnoAlternatives } from '../../../corpus/tagsets/brno';
import { spelledOutAsPrague } from '../../../corpus/tagsets/prague-spelled-out';
import { tagsetOfTag } from '../../../corpus/tagsets/tagset';
import { isHeader } from './header';

const SAMPLE_ROWS = 2000;
const MAX_COLUMNS = 100;
const MAX_HEADER_LINES = 10;
/** A quoted cell may hold line breaks. A quotation mark that nothing closes must not swallow the file. */
const MAX_CELL_LINES = 20;

export const TAB = '\t';
const DELIMITERS = [TAB, ',', ';', ' '];

export interface Row {
  /** From 0. */
  readonly index: number;
  readonly text: string;
  readonly cells: string[];
}

/** `<s id="1">`, but not the word `<` or `<b>` with its lemma and tag. */
export function isStructureLine(line: string): boolean {
  if (!/^\s*<[/?!]?[\w-]/.test(line)) return false;
  const text = line.trim();
  return text.endsWith('>') && (!text.includes('\t') || /^[^\t>]*=/.test(text));
}

/** Of a token that is two words, the first one's tag counts. */
export function isKnownTag(cell: string): boolean {
  const [first = ''] = brnoAlternatives(spelledOutAsPrague(cell) ?? cell)[0]!.split('|');
  return tagsetOfTag(first) !== undefined;
}

export function* rowsOf(text: string, delimiter: string): Iterable<Row> {
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const text = lines[index]!;
    const isOpen = (more: string) => cellsOf(more, delimiter).some((cell) => /^"[^"]*$/.test(cell));
    // Between tabs, a quotation mark is mostly the word itself, and then more columns follow it.
    const mayGoOn = delimiter === TAB ? /\t"\s*$/.test(text) : text.includes('"');
    let [whole, last] = [text, index];
    while (mayGoOn && isOpen(whole) && last - index < MAX_CELL_LINES && last + 1 < lines.length) {
      whole += `\n${lines[++last]!}`;
      if (delimiter === TAB && !/^\s*("|$)/.test(lines[last]!)) break;
    }
    const isJoined = last > index && !isOpen(whole);
    yield { index, text, cells: cellsOf(isJoined ? whole : text, delimiter) };
    if (isJoined) index = last;
  }
}

/** A quotation mark inside is doubled or, by R's `write.table`, has a backslash. */
const QUOTED = String.raw`"([^"]*(?:""[^"]*)*)"|"([^"\\]*(?:\\"[^"\\]*)*)"`;
const cellPatterns = new Map(
  DELIMITERS.map((mark) => [mark, new RegExp(`(?:${QUOTED})(?=${mark}|$)|[^${mark}]*`, 'y')]),
);

export function cellsOf(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  if (delimiter === TAB) return line.split(TAB).map(unquotedBetweenTabs);
  const pattern = cellPatterns.get(delimiter)!;
  const cells: string[] = [];
  for (let at = 0; at <= line.length; at = pattern.lastIndex + 1) {
    pattern.lastIndex = at;
    const [raw, doubled, escaped] = pattern.exec(line)!;
    cells.push(doubled?.replaceAll('""', '"') ?? escaped?.replaceAll('\\"', '"') ?? raw);
  }
  return cells;
}

/** The word `"` with the lemma `"` is no quoted tab. */
function unquotedBetweenTabs(cell: string): string {
  return /^"[^]*"$/.test(cell) ? cellsOf(cell, ' ').join(' ') : cell;
}

/** The header row, if there is one. A title may stand above it. */
export function headerOf(text: string, delimiter: string): Row | undefined {
  for (const row of rowsOf(text.split('\n', MAX_HEADER_LINES).join('\n'), delimiter)) {
    if (isHeader(row.cells)) return row;
    if (row.cells.slice(1).some(isKnownTag)) break;
  }
  return undefined;
}

/** The first words of the text, as cells. */
export function sampleRows(head: string, delimiter = TAB): string[][] {
  const start = head.split('\n', 3 * SAMPLE_ROWS).join('\n');
  const header = headerOf(start, delimiter)?.index ?? -1;
  return [...rowsOf(start, delimiter)]
    .filter(({ index, text }) => index > header && text.trim() && !isStructureLine(text))
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => cells.slice(0, MAX_COLUMNS).map((cell) => cell.trim()));
}

/** What parts the cells, as a header or a column of tags shows. */
export function delimiterOf(head: string): string | undefined {
  const hasHeader = (mark: string) => {
    const { text = '' } = headerOf(head, mark) ?? {};
    return mark === ' ' ? text.startsWith('"') : text !== '';
  };
  const hasTags = (mark: string) => {
    const rows = sampleRows(head, mark);
    const isTagged = (row: string[]) => row.length > 1 && row.some(isKnownTag);
    return 2 * rows.filter(isTagged).length > rows.length;
  };
  const marks = head.startsWith('"') ? DELIMITERS : DELIMITERS.slice(0, -1);
  return DELIMITERS.find(hasHeader) ?? marks.find(hasTags);
}
