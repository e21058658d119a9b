import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { frameFromKey } from '../../frames/frame';
import { keyOfRow, type Column } from '../../statistics/table';
import type { Answer } from '../../workers/jobs/answer-question';
import { SlotChips } from '../components/SlotChips';
import { download } from '../download';
import { plural } from '../format';
import { go, href, hrefWith, useQuery } from '../location';
import { usePreferences, useLanguage } from '../stores/preferences';
import { formatFigure, isNumeric, sortedRows, toCsv, widthsOf } from './cells';
import './reports.css';

export interface DataTableProps {
  /** Also names the exported file. */
  readonly name: string;
  readonly table: Answer;
  /** Where a verb leads, if not to its frames. */
  readonly hrefOfVerb?: (verb: string) => string;
  /** A control after each verb. */
  readonly verbAction?: (verb: string) => ReactNode;
}

const ROW_HEIGHT = 27;
const MIN_WIDTH = 90;

/** Any number of rows. The order and the chosen cell are in the address: `order`, `row`, `column`. */
export function DataTable({ name, table, hrefOfVerb, verbAction }: DataTableProps) {
  const { columns } = table;
  const query = useQuery();
  const spelling = usePreferences((state) => state.spelling);
  const language = useLanguage();
  const rows = useMemo(
    () => sortedRows(table, query.order, language),
    [table, query.order, language],
  );
  const widths = useMemo(() => widthsOf(table), [table]);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    overscan: 8,
  });
  const chosen = useMemo(
    () => rows.findIndex((row) => keyOfRow(row) === query.row),
    [rows, query.row],
  );
  useEffect(() => {
    if (chosen >= 0) virtualizer.scrollToIndex(chosen);
  }, [virtualizer, chosen]);

  function content(index: number, column: number): ReactNode {
    const { value, behind } = rows[index]![column]!;
    const { kind } = columns[column]!;
    if (typeof value === 'string') {
      if (kind === 'frame') return <SlotChips frame={frameFromKey(value)} />;
      if (kind !== 'verb') return <span title={value}>{value}</span>;
      return (
        <span className="row">
          <a className="grow clipped" href={hrefOfVerb?.(value) ?? href('/verbs', { verb: value })}>
            {value}
          </a>
          {verbAction?.(value)}
        </span>
      );
    }
    if (!behind) return <span className="muted">{formatFigure(value, kind)}</span>;
    return (
      <button
        className="quiet"
        aria-pressed={index === chosen && query.column === String(column)}
        onClick={() => go(hrefWith({ row: keyOfRow(rows[index]!), column: String(column) }))}
      >
        {formatFigure(value, kind)}
      </button>
    );
  }

  const inView = virtualizer.getVirtualItems();
  const minWidth = widths.reduce((sum: number, width) => sum + (width ?? MIN_WIDTH), 0);
  return (
    <>
      <div ref={scroller} className="data-table">
        <table aria-label={name} aria-rowcount={rows.length + 1} style={{ minWidth }}>
          <thead>
            <tr>
              {columns.map((column, i) => (
                <Heading key={i} column={column} index={i} width={widths[i]} />
              ))}
            </tr>
          </thead>
          <tbody>
            <tr aria-hidden style={{ height: (inView[0]?.start ?? ROW_HEIGHT) - ROW_HEIGHT }} />
            {inView.map(({ index }) => (
              <tr
                key={index}
                data-index={index}
                aria-rowindex={index + 2}
                ref={virtualizer.measureElement}
              >
                {columns.map((column, i) => (
                  <td key={i} className={isNumeric(column) ? 'number' : 'clipped'}>
                    {content(index, i)}
                  </td>
                ))}
              </tr>
            ))}
            <tr
              aria-hidden
              style={{ height: virtualizer.getTotalSize() - (inView.at(-1)?.end ?? 0) }}
            />
          </tbody>
        </table>
      </div>
      <footer className="row">
        <span className="grow muted">{plural(rows.length, 'row')}</span>
        <button
          onClick={() => download(`${name}.csv`, toCsv({ columns, rows }, spelling), 'text/csv')}
        >
          <Download /> CSV
        </button>
      </footer>
    </>
  );
}

function Heading({ column, index, width }: { column: Column; index: number; width?: number }) {
  const { order } = useQuery();
  const [up, down] = [`${index}`, `-${index}`];
  const [first, second] = isNumeric(column) ? [down, up] : [up, down];
  const next = order === first ? second : order === second ? undefined : first;
  return (
    <th
      className={isNumeric(column) ? 'number' : ''}
      style={{ width }}
      aria-sort={order === up ? 'ascending' : order === down ? 'descending' : undefined}
    >
      <button
        className="quiet"
        title={column.hint}
        onClick={() => go(hrefWith({ order: next }), { replace: true })}
      >
        {order === up && <ArrowUp />}
        {order === down && <ArrowDown />}
        <span className={column.hint && 'term'}>{column.title}</span>
      </button>
    </th>
  );
}
