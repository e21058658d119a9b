import { ROOT } from '../../corpus/tree';
import type { Outline } from './outline';
import { MAX_UP, stepsDown, stepsUp, UNRELATED } from './tree-paths';

const MAX_NEAR = 14;
/** With the root, and in training the right head. */
export const MAX_CANDIDATES = MAX_NEAR + 2;
const WINDOW = 30;

const LOG_DISTANCES = Array.from({ length: WINDOW + 1 }, (_, distance) => Math.log2(distance));

// Reused for every word. The best so far are kept in order of cost, after the root, which nothing
// can displace. Sorting the whole pool would take long.
const pool = new Int32Array(MAX_UP + 2 * WINDOW);
const best = new Int32Array(MAX_NEAR + 1).fill(ROOT);
const costs = new Float64Array(MAX_NEAR + 1).fill(-Infinity);

/**
 * The heads worth scoring: the root, the guide's choice, and the words nearest in the sentence or
 * in the guide's tree. With the guide's arcs among them, they always contain a tree.
 */
export function candidateHeads(outline: Outline, word: number): number[] {
  const { words, votes, paths } = outline;
  let size = 0;
  for (let above = votes[word]!; above !== ROOT && size < MAX_UP; above = votes[above]!)
    pool[size++] = above;
  const end = Math.min(word + WINDOW, words.length - 1);
  for (let head = Math.max(word - WINDOW, 0); head <= end; head++) {
    // With no step down, it is the word itself or above it.
    if (stepsDown(paths.between(word, head)) > 0) pool[size++] = head;
  }

  for (let i = 0; i < size; i++) {
    const cost = size > MAX_NEAR ? costOf(outline, word, pool[i]!) : 0;
    let at = Math.min(i + 1, MAX_NEAR);
    if (i >= MAX_NEAR && costs[at]! <= cost) continue;
    for (; costs[at - 1]! > cost; at--) {
      best[at] = best[at - 1]!;
      costs[at] = costs[at - 1]!;
    }
    best[at] = pool[i]!;
    costs[at] = cost;
  }
  const heads = new Array<number>(Math.min(size, MAX_NEAR) + 1);
  for (let k = 0; k < heads.length; k++) heads[k] = best[k]!;
  return heads;
}

function costOf({ words, votes, paths }: Outline, word: number, head: number): number {
  if (head === votes[word]) return -Infinity;
  const { wordClass, isPredicate, kind } = words[head]!;
  const { cat } = wordClass;
  const way = paths.between(word, head);
  const distance = Math.abs(head - word);
  const inTree = way === UNRELATED ? 7 : 0.6 * stepsUp(way) + stepsDown(way);
  const isMinor = distance > 2 && (cat === 'punct' || cat === 'prep' || cat === 'conj');
  const isMajor = isPredicate || cat === 'verb' || kind === words[word]!.kind;
  const rarity = isMinor ? 9 : isMajor ? 0 : cat === 'noun' ? 0.7 : 2;
  return (
    0.7 * inTree + (distance > WINDOW ? Math.log2(distance) : LOG_DISTANCES[distance]!) + rarity
  );
}
