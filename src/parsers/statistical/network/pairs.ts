// What the network is told of each pair of words: a class, of which there are at most 32.
// A table has a row for the root and each dependent, and a column for the root and each head.
import { ROOT } from '../../../corpus/tree';
import { stepsDown, stepsUp, UNRELATED, TreePaths } from '../tree-paths';

/** A longer sentence is read in pieces, since the time grows with the square of the length. */
export const MAX_WORDS = 200;

const DISTANCES = [1, 2, 3, 4, 5, 6, 7, 9, 12, 16, 22, 30, 45];
const CLASS_OF_DISTANCE = Array.from(
  { length: MAX_WORDS },
  (_, distance) => 1 + DISTANCES.filter((limit) => distance > limit).length,
);

export function distancesIn({ length }: readonly number[]): Uint8Array {
  const classes = new Uint8Array((length + 1) ** 2);
  for (let word = 0; word < length; word++) {
    for (let head = 0, at = (word + 1) * (length + 1) + 1; head < length; head++) {
      classes[at++] = 2 * CLASS_OF_DISTANCE[Math.abs(head - word)]! + Number(head > word);
    }
  }
  return classes;
}

/** How far up and down it is from the one to the other in this tree. */
export function waysIn(parents: readonly number[]): Uint8Array {
  const { length } = parents;
  const [paths, classes] = [new TreePaths(parents), new Uint8Array((length + 1) ** 2)];
  for (let word = 0, at = length + 1; word < length; word++) {
    for (let head = ROOT; head < length; head++) {
      const way = paths.between(word, head);
      classes[at++] = way === UNRELATED ? 0 : 4 * stepsUp(way) + stepsDown(way);
    }
  }
  return classes;
}
