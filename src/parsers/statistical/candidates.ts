import { ROOT } from '../../corpus/tree';
import type { Outline } from './outline';

const MAX_NEAR = 14;
/** With the root, and in training the right head. */
export const MAX_CANDIDATES = MAX_NEAR + 2;
const WINDOW = 30;
const MAX_STEPS = 5;
const UNRELATED = 63;

/** The way from the word to the head in a tree, as 8 × steps up + steps down. */
export function wayBetween(parents: readonly number[], word: number, head: number): number {
  for (let up = 0, above = word; up <= MAX_STEPS; up++, above = parents[above]!) {
    for (let down = 0, top = head; down <= 3; down++, top = parents[top]!) {
      if (top === above) return 8 * up + down;
      if (top === ROOT) break;
    }
    if (above === ROOT) break;
  }
  return UNRELATED;
}

/**
 * The heads worth scoring: the root, the guide's choice, and the words nearest in the sentence or
 * in the guide's tree. With the guide's arcs among them, they always contain a tree.
 */
export function candidateHeads({ words, votes }: Outline, word: number): number[] {
  const pool: number[] = [];
  for (let above = votes[word]!; above !== ROOT && pool.length < MAX_STEPS; above = votes[above]!) {
    pool.push(above);
  }
  const ancestors = pool.slice();
  const end = Math.min(word + WINDOW, words.length - 1);
  for (let head = Math.max(word - WINDOW, 0); head <= end; head++) {
    if (head !== word && !ancestors.includes(head)) pool.push(head);
  }
  if (pool.length <= MAX_NEAR) return [ROOT, ...pool];

  // The cheapest so far, in order. Sorting the whole pool would take much of the parser's time.
  const heads = [ROOT];
  const costs = [-Infinity];
  for (const head of pool) {
    const { wordClass, isPredicate, kind } = words[head]!;
    const { cat } = wordClass;
    const way = wayBetween(votes, word, head);
    const distance = Math.abs(head - word);
    const inTree = way === UNRELATED ? 7 : (way >> 3) * 0.6 + (way & 7);
    const isMinor = distance > 2 && (cat === 'punct' || cat === 'prep' || cat === 'conj');
    const isMajor = isPredicate || cat === 'verb' || kind === words[word]!.kind;
    const rarity = isMinor ? 9 : isMajor ? 0 : cat === 'noun' ? 0.7 : 2;
    const cost = head === votes[word] ? -Infinity : 0.7 * inTree + Math.log2(distance) + rarity;
    let at = heads.length;
    for (; costs[at - 1]! > cost; at--) {
      if (at > MAX_NEAR) continue;
      heads[at] = heads[at - 1]!;
      costs[at] = costs[at - 1]!;
    }
    if (at > MAX_NEAR) continue;
    heads[at] = head;
    costs[at] = cost;
  }
  return heads;
}
