import { groupBy } from '../common/collections';
import { keyOfFrame, TIME } from '../frames/frame';
import { totalOf } from '../frames/weight';
import { frameSeen, select, type Selection } from './selection';
import { count, label, largestFirst, type Occurrences, type Table } from './table';

/** With fewer, a verb is like another by chance. */
const MIN_OCCURRENCES = 5;

/** These come and go with any verb, and would make equal frames differ. */
const INCIDENTAL = new RegExp(`^#(1|nsubj)$|#(Db|TT)$|^${TIME}$`);

interface Question extends Selection {
  readonly ignored: readonly string[];
}

/** By the Bhattacharyya coefficient of the two verbs' distributions of frames. */
export function similarVerbs(all: Occurrences, { ignored, verb, ...scope }: Question): Table {
  const seen = frameSeen(ignored);
  const byFrame = (occurrences: Occurrences) =>
    groupBy(occurrences, (each) => keyOfFrame(seen(each).filter((slot) => !INCIDENTAL.test(slot))));
  const byVerb = groupBy(select(all, scope), (each) => each.verb);
  const own = byVerb.get(verb ?? '') ?? [];
  const [ownFrames, ownTotal] = [byFrame(own), totalOf(own)];

  const rows = [...byVerb].flatMap(([other, occurrences]) => {
    const total = totalOf(occurrences);
    if (other === verb || total < MIN_OCCURRENCES) return [];
    const shared = [...byFrame(occurrences)]
      .filter(([key]) => ownFrames.has(key))
      .map(([key, group]) => {
        const product = totalOf(group) * totalOf(ownFrames.get(key)!);
        return { key, group, overlap: Math.sqrt(product / (total * ownTotal)) };
      })
      .sort((a, b) => b.overlap - a.overlap);
    if (shared.length === 0) return [];
    const value = 100 * shared.reduce((sum, { overlap }) => sum + overlap, 0);
    const behind = shared.flatMap(({ group }) => group);
    return [[label(other), count(occurrences), { value, behind }, label(shared[0]!.key)]];
  });
  return {
    columns: [
      { title: 'Verb', kind: 'verb' },
      { title: 'Seen', kind: 'count' },
      { title: 'Alike', kind: 'percent', hint: 'Subjects, adverbs and times do not count' },
      { title: 'Mostly in', kind: 'frame' },
    ],
    rows: largestFirst(rows, 2),
  };
}
