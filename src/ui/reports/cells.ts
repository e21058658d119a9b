import { writeTable } from '../../formats/table';
import { frameFromKey, printFrame, type Spelling } from '../../frames/frame';
import { compareWords } from '../../languages/collation';
import type { Column } from '../../statistics/table';
import type { Answer } from '../../workers/jobs/answer-question';
import { formatCount } from '../format';

/** For an address that leads to another table. */
export const NO_CELL = { order: undefined, row: undefined, column: undefined };

export const isNumeric = ({ kind }: Column): boolean =>
  ['count', 'percent', 'score'].includes(kind);

export function formatFigure(value: number | undefined, kind: Column['kind']): string {
  if (value === undefined) return '–';
  if (kind === 'count') return formatCount(value);
  return value.toFixed(1).replace('-', '−') + (kind === 'percent' ? ' %' : '');
}

/** `order` is a column's number, after a minus for descending. */
export function sortedRows({ columns, rows }: Answer, order: string | undefined): Answer['rows'] {
  const column = Math.abs(Number(order));
  if (!order || !columns[column]) return rows;
  const sign = order.startsWith('-') ? -1 : 1;
  return rows.toSorted((first, second) => {
    const [a = 0, b = 0] = [first[column]!.value, second[column]!.value];
    return sign * (typeof a === 'string' ? compareWords(a, String(b)) : a - Number(b));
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
