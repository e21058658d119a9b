import { groupBy } from '../../common/collections';
import { keyOfEntry, type Entry, type ValencyFrame } from '../entries/entry';
import { keyOfSlots } from '../editing/warnings';

/** Things with the same key are the same. An empty key says nothing. */
interface Likeness<T> {
  readonly keyOf: (item: T) => string;
  /** Whether it holds only where one thing on each side has the key. */
  readonly ifUnique?: true;
}

/** For each of `ours`, its counterpart among `theirs`. Earlier likenesses go first. */
function pair<T>(ours: readonly T[], theirs: readonly T[], likenesses: readonly Likeness<T>[]) {
  const pairs = new Map<T, T>();
  const unpaired = new Set(theirs);
  for (const { keyOf, ifUnique } of likenesses) {
    const candidates = groupBy(unpaired, keyOf);
    const waiting = ours.filter((item) => !pairs.has(item));
    for (const [key, items] of groupBy(waiting, keyOf)) {
      const others = (key && candidates.get(key)) || [];
      if (ifUnique && (items.length > 1 || others.length > 1)) continue;
      others.slice(0, items.length).forEach((other, i) => {
        pairs.set(items[i]!, other);
        unpaired.delete(other);
      });
    }
  }
  return pairs;
}

export function pairEntries(ours: readonly Entry[], theirs: readonly Entry[]): Map<Entry, Entry> {
  return pair(ours, theirs, [{ keyOf: ({ id }) => id }, { keyOf: keyOfEntry }]);
}

const formsOf = ({ slots }: ValencyFrame) =>
  slots
    .map(({ forms }) => forms.toSorted().join())
    .sort()
    .join(' ');

/** Two people may have written the same frame, each under an id of their own. `loosely` also pairs frames that differ. */
export function pairFrames(
  ours: readonly ValencyFrame[],
  theirs: readonly ValencyFrame[],
  loosely = true,
) {
  const sense = ({ slots, gloss }: ValencyFrame) => `${keyOfSlots(slots)}\t${gloss}`;
  // Frames that have just been added, and have no gloss yet, are alike by chance.
  if (!loosely) return pair(ours, theirs, [{ keyOf: (frame) => frame.gloss && sense(frame) }]);
  return pair(ours, theirs, [
    { keyOf: ({ id }) => id },
    { keyOf: sense },
    { keyOf: ({ slots }) => keyOfSlots(slots), ifUnique: true },
    { keyOf: ({ gloss }) => gloss, ifUnique: true },
    { keyOf: formsOf, ifUnique: true },
  ]);
}

/** The entry with its frames under the ids that their counterparts have. */
export function withFrameIds(entry: Entry, pairs: ReadonlyMap<ValencyFrame, ValencyFrame>): Entry {
  const ids = new Map([...pairs].map(([ours, theirs]) => [theirs.id, ours.id]));
  return {
    ...entry,
    frames: entry.frames.map((frame) => ({ ...frame, id: ids.get(frame.id) ?? frame.id })),
    assignments: entry.assignments.map((each) => ({ ...each, to: ids.get(each.to) ?? each.to })),
  };
}
