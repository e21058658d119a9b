import { relationOf } from '../../corpus/relations';
import { brnoAlternatives } from '../../corpus/tagsets/brno';
import { tagsetOfTag } from '../../corpus/tagsets/tagset';
import { isUpos } from '../../corpus/tagsets/universal';
import { InputError } from '../problem';

/** What a column can hold. `head` is a word's number, `offset` the distance to it: `+2`, `-1`. */
export const COLUMN_ROLES = [
  'form',
  'lemma',
  'tag',
  'upos',
  'feats',
  'head',
  'offset',
  'relation',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

const SAMPLE_ROWS = 2000;
const MAX_COLUMNS = 100;
const MAX_HEADER_LINES = 10;

/** `<s id="1">`, but not the word `<` or `<b>` with its lemma and tag. */
export function isStructureLine(line: string): boolean {
  if (!/^\s*<[/?!]?[\w-]/.test(line)) return false;
  const text = line.trim();
  return text.endsWith('>') && (!text.includes('\t') || /^[^\t>]*=/.test(text));
}

/** A row that names the columns, as a spreadsheet would have it. */
function isHeaderRow(line: string): boolean {
  const names = line.split('\t').map((cell) => cell.trim().toLowerCase());
  const has = (...any: string[]) => any.some((name) => names.includes(name));
  return has('word', 'form', 'token') && has('tag', 'pos', 'xpos', 'upos');
}

/** How many lines the header row and any title above it take; 0 if there is no header. */
export function headerLength(lines: readonly string[]): number {
  const at = lines.slice(0, MAX_HEADER_LINES).findIndex(isHeaderRow);
  const hasWordsAbove = lines
    .slice(0, Math.max(at, 0))
    .some((line) => line.split('\t').slice(1).some(isKnownTag));
  return hasWordsAbove ? 0 : at + 1;
}

/** The first words of the text, as cells. */
export function sampleRows(head: string): string[][] {
  const lines = head.split('\n', 3 * SAMPLE_ROWS);
  return lines
    .slice(headerLength(lines))
    .filter((line) => line.trim() && !isStructureLine(line))
    .slice(0, SAMPLE_ROWS)
    .map((line) => line.split('\t', MAX_COLUMNS).map((cell) => cell.trim()));
}

export function isKnownTag(cell: string): boolean {
  return tagsetOfTag(brnoAlternatives(cell)[0]!) !== undefined;
}

/** Each role goes to the first column in which most cells look the part. */
export function detectColumns(rows: readonly (readonly string[])[]): ColumnRole[] {
  const width = Math.max(0, ...rows.map(({ length }) => length));
  const roles = Array.from({ length: width }, (): ColumnRole | undefined => undefined);
  const share = (column: number, test: (cell: string, row: readonly string[]) => boolean) =>
    rows.filter((row) => row[column] && test(row[column], row)).length / rows.length;
  const free = () => [...roles.keys()].filter((column) => !roles[column]);
  const assign = (role: ColumnRole, column: number | undefined) => {
    if (column !== undefined) roles[column] = role;
    return column;
  };
  const find = (test: (cell: string) => boolean, least = 0.5) =>
    free().find((column) => share(column, test) > least);

  const upos = assign('upos', find(isUpos, 0.9));
  const tag = assign('tag', find(isKnownTag));
  const isFeatures = (cell: string) => /^[A-Z][\w[\]]+=\w/.test(cell);
  if (upos !== undefined) assign('feats', find(isFeatures, 0.2));

  // The words' own numbers, if they are there, start at 1 and mostly go up by one.
  const counts = (column: number) =>
    rows.every(
      (row, i) => row[column] === '1' || row[column] === String(Number(rows[i - 1]?.[column]) + 1),
    );
  if (rows.length > 1) assign('ignore', free().find(counts));
  const isNumber = (cell: string) => /^[-+]?\d+$/.test(cell);
  const numbers = free().filter((column) => column > 0 && share(column, isNumber) > 0.9);
  const relation = find((name) => relationOf(name).isKnown, 0.6);
  if (relation !== undefined && numbers[0] !== undefined) {
    const isSigned = share(numbers[0], (cell) => /^[-+]/.test(cell)) > 0;
    assign(isSigned ? 'offset' : 'head', numbers[0]);
    assign('relation', relation);
  }

  // A lemma mostly starts as its form does.
  const first = assign('form', free()[0]) ?? 0;
  const start = (cell = '') => cell.charAt(0).toLowerCase();
  const alike = free().filter(
    (c) => share(c, (cell, row) => start(cell) === start(row[first])) > 0.4,
  );
  // The form may be repeated, in lower case or split, but a lemma differs from it far more often.
  const differs = (c: number) =>
    share(c, (cell, row) => cell.toLowerCase() !== row[first]?.toLowerCase());
  const most = Math.max(...alike.map(differs));
  const lemma = assign(
    'lemma',
    alike.find((c) => 5 * differs(c) >= most),
  );
  if (lemma !== undefined && isLemmaFirst(rows, first, lemma)) {
    [roles[first], roles[lemma]] = ['lemma', 'form'];
  }
  if (tag === undefined && upos === undefined)
    assign(
      'tag',
      find(() => true),
    );
  if (lemma === undefined)
    assign(
      'lemma',
      find((cell) => /\p{L}/u.test(cell)),
    );
  return roles.map((role) => role ?? 'ignore');
}

/** Forms are capitalised more often than lemmas, vary more, and have no technical suffixes. */
function isLemmaFirst(
  rows: readonly (readonly string[])[],
  first: number,
  second: number,
): boolean {
  const hasSuffix = (cell: string) => /\p{L}(-\d$|(-\d)?_[:;,^])/u.test(cell);
  const formLikeness = (column: number) => {
    const cells = rows.map((row) => row[column] ?? '');
    const capitals = cells.filter((cell) => /^\p{Lu}/u.test(cell)).length;
    return capitals + new Set(cells).size - cells.filter(hasSuffix).length;
  };
  return formLikeness(second) > formLikeness(first);
}

export function checkColumns(columns: readonly ColumnRole[]): void {
  const twice = columns.find((role, i) => role !== 'ignore' && columns.indexOf(role) !== i);
  if (twice) throw new InputError(`Only one column can be the ${twice}.`);
  if (!columns.includes('form')) throw new InputError('One column must be the form.');
}
