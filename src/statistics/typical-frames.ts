import { keyOfFrame } from '../frames/frame';
import { Hierarchy, isBeyond } from '../frames/hierarchy';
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
  const frames = occurrences.map(frameSeen(ignored));
  const stops = new Hierarchy(frames.map((frame) => ({ frame, count: 1 }))).expand(n, p);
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
      const own = occurrences.filter((_, i) => keyOfFrame(frames[i]!) === key);
      const richer = occurrences.filter((_, i) => isBeyond(frames[i]!, frame, 'richer'));
      const poorer = occurrences.filter((_, i) => isBeyond(frames[i]!, frame, 'poorer'));
      const sum = [...own, ...richer, ...poorer];
      return [label(key), ...[own, richer, poorer, sum].map(count), share(sum, occurrences.length)];
    }),
  };
}
