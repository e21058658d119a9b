import { groupBy } from '../common/collections';
import { includesFrame, keyOfFrame, type Frame } from '../frames/frame';
import { Hierarchy, isBeyond } from '../frames/hierarchy';
import { totalOf } from '../frames/weight';
import { frameSeen, select, type Selection } from './selection';
import { count, label, share, type Occurrences, type Table } from './table';

interface Question extends Selection {
  readonly ignored: readonly string[];
  readonly n: number;
  readonly p: number;
}

/** Table 3.10 of Bojar 2002: the frames where expansion by (n, p) stops. */
export function typicalFrames(all: Occurrences, { ignored, n, p, ...verb }: Question): Table {
  const occurrences = select(all, verb);
  const seen = frameSeen(ignored);
  const frames = [...groupBy(occurrences, (each) => keyOfFrame(seen(each))).values()].map(
    (group) => ({ frame: seen(group[0]!), count: totalOf(group), group }),
  );
  const stops = new Hierarchy(frames).expand(n, p);
  const having = (fits: (frame: Frame) => boolean) =>
    frames.filter(({ frame }) => fits(frame)).flatMap(({ group }) => group);
  const total = totalOf(occurrences);
  return {
    columns: [
      { title: 'Frame', kind: 'frame' },
      { title: 'Own', kind: 'count', hint: 'With exactly this frame' },
      { title: 'Richer', kind: 'count', hint: 'With this frame and more' },
      { title: 'Poorer', kind: 'count', hint: 'With only a part of it' },
      { title: 'Sum', kind: 'count', hint: 'All that could be realisations of it' },
      { title: 'Share', kind: 'percent', hint: "The sum, of all the verb's occurrences" },
    ],
    rows: stops.map(({ frame, key }) => {
      const own = having((other) => other.length === frame.length && includesFrame(other, frame));
      const richer = having((other) => isBeyond(other, frame, 'richer'));
      const poorer = having((other) => isBeyond(other, frame, 'poorer'));
      const sum = [...own, ...richer, ...poorer];
      return [label(key), ...[own, richer, poorer, sum].map(count), share(sum, total)];
    }),
  };
}
