import { writeTable } from '../../formats/syntax/table';
import { frameFromKey, printFrame, type Spelling } from '../../frames/frame';
import type { Writing } from '../../languages/language';
import type { Column } from '../../statistics/table';
import type { Answer } from '../../workers/jobs/answer-question';
import { formatCount, formatScore } from '../format';

/** For an address that leads to another table. */
export const NO_CELL = { order: undefined, row: undefined, column: undefined };

const MAX_LETTERS = 20;
const SLOT_WIDTH = 120;

export const isNumeric = ({ kind }: Column): boolean =>
  ['count', 'percent', 'score'].includes(kind);

export function formatFigure(value: number | undefined, kind: Column['kind']): string {
  if (value === undefined) return '–';
  if (kind === 'count') return formatCount(value);
  return formatScore(value) + (kind === 'percent' ? ' %' : '');
}

/** Fixed, or they would change as rows scroll by. Frames, fillers and a last text take what is left. */
export function widthsOf({ columns, rows }: Answer): (number | undefined)[] {
  const toHold = (letters: number) => 22 + 7 * letters;
  return columns.map((column, i) => {
    const title = toHold(column.title.length);
    if (isNumeric(column)) {
      const largest = rows.reduce(
        (most, row) => Math.max(most, Math.abs(Number(row[i]!.value ?? 0))),
        0,
      );
      const figure = toHold(formatFigure(largest, column.kind).length);
      return column.kind === 'percent' ? Math.max(title, 66) : Math.max(title, figure, 54);
    }
    const isSlot = columns[i + 1]?.kind === 'text';
    if (column.kind === 'frame') return isSlot ? SLOT_WIDTH : undefined;
    if (i === columns.length - 1 || columns[i - 1]?.kind === 'frame') return undefined;
    const longest = rows.reduce((most, row) => Math.max(most, String(row[i]!.value).length), 0);
    return Math.max(title, toHold(Math.min(longest, MAX_LETTERS)));
  });
}

/** `order` is a column's number, after a minus for descending. */
export function sortedRows(
  { columns, rows }: Answer,
  order: string | undefined,
  { compare }: Writing,
): Answer['rows'] {
  const column = Math.abs(Number(order));
  if (!order || !columns[column]) return rows;
  const sign = order.startsWith('-') ? -1 : 1;
  return rows.toSorted((first, second) => {
    const [a = 0, b = 0] = [first[column]!.value, second[column]!.value];
    return sign * (typeof a === 'string' ? compare(a, String(b)) : a - Number(b));
  });
}

export function toCsv({ columns, rows }: Answer, spelling: Spelling): string {
  const header = columns.map(({ title, kind }) => (kind === 'percent' ? `${title} (%)` : title));
  const body = rows.map((row) =>
    row.map(({ value = '' }, i) => {
      if (typeof value === 'number') return Number(value.toFixed(2));
      return columns[i]!.kind === 'frame' ? printFrame(frameFromKey(value), spelling) : value;
    }),
  );
  return writeTable([header, ...body], ',');
}
