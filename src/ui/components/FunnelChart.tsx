import { formatCount, formatShare } from '../format';
import { Bar } from './Bar';
import './FunnelChart.css';

export interface FunnelRow {
  readonly id: string;
  readonly label: string;
  readonly count: number;
  readonly kind: 'total' | 'rejected' | 'kept';
}

interface Props {
  readonly rows: readonly FunnelRow[];
  readonly total: number;
  readonly selected: string | undefined;
  readonly onSelect: (id: string) => void;
}

/** Table 3.4 of Bojar 2002. A filter's bar is what it took, beside what was still left after it. */
export function FunnelChart({ rows, total, selected, onSelect }: Props) {
  const leftAfter = (index: number) =>
    rows
      .slice(0, index + 1)
      .reduce((left, row) => left - (row.kind === 'rejected' ? row.count : 0), total);
  return (
    <ul className="funnel" aria-label="Funnel">
      {rows.map(({ id, label, count, kind }, index) => (
        <li key={id} className={kind}>
          <button
            aria-pressed={id === selected}
            title={
              kind === 'rejected' ? `${label}: leaves ${formatCount(leftAfter(index))}` : label
            }
            onClick={() => onSelect(id)}
          >
            <span className="clipped">{label}</span>
            {kind === 'rejected' ? (
              <Bar first={leftAfter(index)} second={count} whole={total} />
            ) : (
              <Bar first={count} whole={total} />
            )}
            <span className="number">{formatCount(count)}</span>
            <span className="number muted">{formatShare(count, total)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
