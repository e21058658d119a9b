import { useMemo, type ReactNode } from 'react';
import { byCount, countEach } from '../../common/collections';
import { LENGTH_GROUPS } from '../../parsers/evaluation';
import { MEASURES, percentOf, type Measure } from '../../parsers/score';
import { nameOfSystem, type System } from '../../workers/systems';
import { formatCount } from '../format';
import { go, hrefWith } from '../location';
import { ALL_LENGTHS, ofLength, tallyOf, type Compared } from './scoring';

interface Cell {
  readonly system: number;
  readonly length: string;
  readonly cell: string;
}

interface Props {
  readonly sentences: readonly Compared[];
  readonly systems: readonly System[];
  readonly selected: Cell;
}

const HEADINGS: Readonly<Record<Measure, string>> = {
  uas: 'UAS',
  las: 'LAS',
  whole: 'Whole',
  frames: 'Frames',
  noneMissing: 'No loss',
};
const MEASURE_NAMES = Object.keys(HEADINGS) as Measure[];

function CellButton({
  at,
  systems,
  selected,
  children,
}: Omit<Props, 'sentences'> & { at: Cell; children: ReactNode }) {
  const isSelected =
    at.system === selected.system && at.length === selected.length && at.cell === selected.cell;
  return (
    <button
      className="quiet"
      aria-pressed={isSelected}
      onClick={() => go(hrefWith({ ...at, system: systems[at.system] }))}
    >
      {children}
    </button>
  );
}

/** Tables 3.1 to 3.3 of Bojar 2002 in one: by length, with the parsers side by side in each group. */
export function ScoreTable({ sentences, ...table }: Props) {
  const { systems } = table;
  const rows = useMemo(
    () =>
      [ALL_LENGTHS, ...LENGTH_GROUPS].flatMap((length) => {
        const group = ofLength(sentences, length);
        return group.length > 0
          ? systems.map((_, system) => ({
              length,
              system,
              unpaired: group.filter(({ results }) => !results[system]).length,
              tally: tallyOf(group, system),
            }))
          : [];
      }),
    [sentences, systems],
  );
  return (
    <table className="score-table" aria-label="Scores">
      <thead>
        <tr>
          <th>Words</th>
          <th>Parser</th>
          <th className="number">Sentences</th>
          <th
            className="number"
            title="Missing from the parser’s file, or split or tokenised differently"
          >
            Unpaired
          </th>
          {MEASURE_NAMES.map((measure) => (
            <th key={measure} className="number term" title={MEASURES[measure].title}>
              {HEADINGS[measure]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ length, system, unpaired, tally }) => {
          const cells = [
            ['paired', formatCount(tally.sentences)],
            ['unpaired', formatCount(unpaired)],
            ...MEASURE_NAMES.map(
              (m) => [m, tally[MEASURES[m].of] > 0 ? percentOf(tally, m).toFixed(1) : '–'] as const,
            ),
          ] as const;
          return (
            <tr
              key={`${length} ${system}`}
              className={`${length === ALL_LENGTHS ? 'total' : ''} ${system === 0 ? 'first' : ''}`}
            >
              <td className="clipped">{system === 0 && length}</td>
              <td className="clipped" title={nameOfSystem(systems[system]!)}>
                {nameOfSystem(systems[system]!)}
              </td>
              {cells.map(([cell, text]) => (
                <td key={cell} className="number">
                  <CellButton {...table} at={{ system, length, cell }}>
                    {text}
                  </CellButton>
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function Confusions({ sentences, ...table }: Props) {
  const { system } = table.selected;
  const counts = useMemo(
    () =>
      byCount(
        countEach(
          sentences.flatMap(
            ({ results, isCommon }) => (isCommon && results[system]?.confusions) || [],
          ),
        ),
      ),
    [sentences, system],
  );
  return (
    <>
      <h3>
        Relations that {nameOfSystem(table.systems[system]!)} confuses{' '}
        <span className="muted">right → given</span>
      </h3>
      <ul className="confusions">
        {counts.map(([pair, count]) => (
          <li key={pair}>
            <CellButton {...table} at={{ system, length: ALL_LENGTHS, cell: pair }}>
              {pair} <span className="muted">{formatCount(count)}</span>
            </CellButton>
          </li>
        ))}
      </ul>
    </>
  );
}
