import { groupBy } from '../common/collections';
import { keyOfFrame } from '../frames/frame';
import type { Attestation } from '../frames/observe';
import { totalOf } from '../frames/weight';
import { logLikelihoodRatio } from '../lexicon/model/drafting/association';
import { frameSeen, select, type Selection } from './selection';
import { BLANK, count, label, share, type Column, type Occurrences, type Table } from './table';

interface Question {
  readonly sides: readonly [Selection, Selection];
  readonly by: 'frame' | 'slot';
  readonly ignored: readonly string[];
}

/** Two verbs, two corpora or two voices side by side; first what sets them apart the most. */
export function contrast(all: Occurrences, { sides, by, ignored }: Question): Table {
  const seen = frameSeen(ignored);
  const keysOf = (each: Attestation) =>
    by === 'slot' ? [...new Set(seen(each))] : [keyOfFrame(seen(each))];
  const [a, b] = [select(all, sides[0]), select(all, sides[1])];
  const [ofA, ofB] = [totalOf(a), totalOf(b)];
  const keyed = [a, b].flatMap((occurrences, side) =>
    occurrences.flatMap((occurrence) =>
      keysOf(occurrence).map((key) => ({ key, side, occurrence })),
    ),
  );
  const compared = [...groupBy(keyed, ({ key }) => key)].map(([key, group]) => {
    const on = (wanted: number) =>
      group.flatMap(({ side, occurrence }) => (side === wanted ? occurrence : []));
    const [inA, inB] = [on(0), on(1)];
    return {
      key,
      inA,
      inB,
      total: totalOf(inA) + totalOf(inB),
      ratio: logLikelihoodRatio(totalOf(inA), ofA, totalOf(inB), ofB),
    };
  });
  return {
    columns: [
      { title: by === 'slot' ? 'Slot' : 'Frame', kind: 'frame' },
      ...['A', 'B'].flatMap((side): Column[] => [
        { title: side, kind: 'count' },
        { title: `Of ${side}`, kind: 'percent' },
      ]),
      {
        title: 'G²',
        kind: 'score',
        hint: 'Positive if A has it more. Past ±10.8 it is hardly chance',
      },
    ],
    rows: compared
      .sort((x, y) => Math.abs(y.ratio) - Math.abs(x.ratio) || y.total - x.total)
      .map(({ key, inA, inB, ratio }) => [
        label(key),
        count(inA),
        share(inA, ofA),
        count(inB),
        share(inB, ofB),
        ofA > 0 && ofB > 0 ? { value: ratio, behind: [...inA, ...inB] } : BLANK,
      ]),
  };
}
