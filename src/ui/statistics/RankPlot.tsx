import { Delaunay, max, pointer, scaleLog } from 'd3';
import { useMemo, useRef, useState, type MouseEvent } from 'react';
import type { Answer } from '../../workers/jobs/answer-question';
import { formatCount } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { SvgButton } from '../reports/SvgButton';

interface Props {
  /** Verbs in the order of rank, with a column of counts for each corpus. */
  readonly table: Answer;
  readonly corpora: readonly (string | undefined)[];
}

const SIZE = { width: 640, height: 250 };
const [LEFT, RIGHT, TOP, BOTTOM] = [58, SIZE.width - 24, 22, SIZE.height - 36];

function layOut({ rows }: Answer) {
  const counts = rows.flatMap(([verb, ...cells], i) =>
    cells
      .map(({ value }, j) => ({
        verb: String(verb!.value),
        rank: i + 1,
        column: j + 1,
        count: Number(value),
      }))
      .filter(({ count }) => count > 0),
  );
  const x = scaleLog([1, Math.max(10, rows.length)], [LEFT, RIGHT]);
  const y = scaleLog([1, Math.max(10, max(counts, ({ count }) => count) ?? 0)], [BOTTOM - 6, TOP]);
  const marks = counts.map((mark) => ({
    ...mark,
    at: [x(mark.rank), y(mark.count)] as [number, number],
  }));
  // Thousands of dots make one path: each is a line of no length, with a round cap.
  const dotsOf = (column: number) =>
    [
      ...new Set(
        marks
          .filter((mark) => mark.column === column)
          .map(({ at }) => `M${at.map(Math.round).join()}h0`),
      ),
    ].join('');
  return {
    x,
    y,
    marks,
    dots: [dotsOf(1), dotsOf(2)],
    nearest: Delaunay.from(
      marks,
      ({ at }) => at[0],
      ({ at }) => at[1],
    ),
  };
}

const roundTicks = (ticks: number[]) => ticks.filter((tick) => /^[13]0*$/.test(String(tick)));

/** `30M`: a frame table's counts would run into the axis's title. */
const SHORT = new Intl.NumberFormat('en', { notation: 'compact' });

/** Figure 2.1 of Bojar 2002, on logarithmic axes. The table beneath it serves the keyboard. */
export function RankPlot({ table, corpora }: Props) {
  const { row, column } = useQuery();
  const svg = useRef<SVGSVGElement>(null);
  const { x, y, marks, dots, nearest } = useMemo(() => layOut(table), [table]);
  const [hovered, setHovered] = useState(-1);
  const indexAt = (event: MouseEvent) => nearest.find(...pointer(event, svg.current));
  const marked =
    marks[hovered] ?? marks.find((mark) => mark.verb === row && String(mark.column) === column);
  function open(event: MouseEvent) {
    const mark = marks[indexAt(event)];
    if (mark) go(hrefWith({ row: mark.verb, column: String(mark.column) }));
  }
  return (
    <figure className="rank-figure">
      <svg
        ref={svg}
        className="rank-plot"
        role="img"
        aria-label="Occurrences of each verb by its rank"
        viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
        onMouseMove={(event) => setHovered(indexAt(event))}
        onMouseLeave={() => setHovered(-1)}
        onClick={open}
      >
        {roundTicks(x.ticks(20)).map((tick) => (
          <g key={tick}>
            <line x1={x(tick)} x2={x(tick)} y1={TOP} y2={BOTTOM} />
            <text x={x(tick)} y={BOTTOM + 14} textAnchor="middle">
              {formatCount(tick)}
            </text>
          </g>
        ))}
        {roundTicks(y.ticks(20)).map((tick) => (
          <g key={tick}>
            <line x1={LEFT} x2={RIGHT} y1={y(tick)} y2={y(tick)} />
            <text x={LEFT - 8} y={y(tick) + 4} textAnchor="end">
              {SHORT.format(tick)}
            </text>
          </g>
        ))}
        <text x={(LEFT + RIGHT) / 2} y={SIZE.height - 6} textAnchor="middle">
          rank
        </text>
        <text transform={`translate(14 ${(TOP + BOTTOM) / 2}) rotate(-90)`} textAnchor="middle">
          occurrences
        </text>
        {[1, 0].map((i) => (
          <g key={i} className={i === 0 ? 'hue-blue' : 'hue-orange'}>
            <path d={dots[i]} />
            <text className="series" x={RIGHT} y={TOP + 14 * (i + 1)} textAnchor="end">
              {corpora[i]}
            </text>
          </g>
        ))}
        {marked && (
          <>
            <circle cx={marked.at[0]} cy={marked.at[1]} r={5} />
            <text
              className="marked"
              x={marked.at[0]}
              y={marked.at[1] - 10}
              textAnchor={marked.at[0] > RIGHT - 60 ? 'end' : 'middle'}
            >
              {marked.verb} {formatCount(marked.count)}
            </text>
          </>
        )}
      </svg>
      <SvgButton name="rank-frequency" plot={svg} size={SIZE} />
    </figure>
  );
}
