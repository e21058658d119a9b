import { findCycle, ROOT } from '../../corpus/tree';
import { highest } from './scoring';

interface ScoredArc {
  readonly word: number;
  readonly head: number;
  readonly score: number;
}

/** More than any tree can gain by a second root. */
const ROOT_PENALTY = 1e9;

type ByWord = readonly (readonly number[])[];

/**
 * Each word's head in the best tree with one root, crossing arcs allowed. The words' candidate
 * heads must contain such a tree.
 */
export function bestTree(heads: ByWord, scores: ByWord): number[] {
  const best = scores.map((ofWord, word) => heads[word]![ofWord.indexOf(highest(ofWord))]!);
  if (best.indexOf(ROOT) === best.lastIndexOf(ROOT) && findCycle(best) === undefined) return best;
  return spanningTree(
    heads.map((ofWord, word) =>
      ofWord.map((head, k) => ({ word, head, score: scores[word]![k]! })),
    ),
  );
}

/** After Chu, Liu and Edmonds. */
function spanningTree(arcsInto: readonly (readonly ScoredArc[])[]): number[] {
  // The nodes are the words, and after them the cycles as they are contracted.
  const incoming = arcsInto.map((arcs) =>
    arcs.map((arc) => (arc.head === ROOT ? { ...arc, score: arc.score - ROOT_PENALTY } : arc)),
  );
  const chosen: ScoredArc[] = [];
  const cycleOf = new Int32Array(2 * arcsInto.length);
  const outermost = Int32Array.from(cycleOf.keys());
  const find = (node: number) => {
    while (node !== ROOT && outermost[node] !== node) {
      node = outermost[node] = outermost[outermost[node]!]!;
    }
    return node;
  };

  function contract(cycle: readonly number[]): number {
    const merged = incoming.length;
    for (const member of cycle) cycleOf[member] = outermost[member] = merged;
    const bestFrom = new Map<number, ScoredArc>();
    for (const member of cycle) {
      for (const { word, head, score: own } of incoming[member]!) {
        const [source, score] = [find(head), own - chosen[member]!.score];
        if (source !== merged && score > (bestFrom.get(source)?.score ?? -Infinity)) {
          bestFrom.set(source, { word, head, score });
        }
      }
      incoming[member] = [];
    }
    return incoming.push([...bestFrom.values()]) - 1;
  }

  for (const start of arcsInto.keys()) {
    const path: number[] = [];
    for (let node = find(start); node !== ROOT && !chosen[node];) {
      chosen[node] = incoming[node]!.reduce((best, arc) => (arc.score > best.score ? arc : best));
      path.push(node);
      node = find(chosen[node]!.head);
      const at = path.lastIndexOf(node);
      if (at >= 0) node = contract(path.splice(at));
    }
  }

  // The arc into a cycle replaces that of each node which it enters on the way to its word.
  const heads = arcsInto.map(() => ROOT);
  const isReplaced = new Uint8Array(incoming.length);
  for (let node = incoming.length - 1; node >= 0; node--) {
    if (isReplaced[node]) continue;
    const { word, head } = chosen[node]!;
    heads[word] = head;
    for (let inner = word; inner !== node; inner = cycleOf[inner]!) isReplaced[inner] = 1;
  }
  return heads;
}
