import type { Candidates } from './candidates';

/** The least that the rest of the sentence can add to a structure over the words `from` to `to`. */
export type Estimate = (from: number, to: number, candidate: number) => number;

/**
 * Every word outside the structure, and its top, has yet to get a head, and none of them can get
 * it from inside. So each costs at least its cheapest arc from elsewhere, save one that is the
 * root. An arc that cuts a word off from its only head thus shows at once: the paper's "early
 * error". The estimate is never too high, so the first whole tree is still the best.
 */
export function estimateFor({ all, words }: Candidates, fragment: number): Estimate {
  const { length } = words;
  const ofWords = words.map((_, position) => {
    const own = all.filter(({ node }) => node.position === position);
    const bounds = words.map((_, head) => Math.min(...own.map((each) => each.bounds[head]!)));
    return {
      ...outwards(bounds, fragment),
      bounds,
      rootBound: Math.min(...own.map(({ rootBound }) => rootBound)),
      canChange: own.some(({ node }) => node.label),
    };
  });
  const ofNodes = all.map(({ node, bounds, rootBound }) => {
    const word = ofWords[node.position]!;
    return word.canChange ? word : { ...word, ...outwards(bounds, fragment), rootBound };
  });
  return (from, to, candidate) => {
    const own = ofNodes[candidate]!;
    const top = all[candidate]!.node;
    let sum = Math.min(own.before[from]!, own.after[to]!);
    let asRoot = own.rootBound - sum;
    for (let at = from > 0 ? 0 : to; at < length; at = at + 1 === from ? to : at + 1) {
      const word = ofWords[at]!;
      const least = Math.min(word.before[from]!, word.after[to]!, word.bounds[top.position]!);
      sum += least;
      asRoot = Math.min(asRoot, word.rootBound - least);
    }
    return sum + asRoot;
  };
}

/** For each place between words, the least of the bounds before it and of those after it. */
function outwards(bounds: readonly number[], most: number) {
  const before = new Int32Array(bounds.length + 1).fill(most);
  const after = before.slice();
  for (let i = 0, j = bounds.length - 1; j >= 0; i++, j--) {
    before[i + 1] = Math.min(before[i]!, bounds[i]!);
    after[j] = Math.min(after[j + 1]!, bounds[j]!);
  }
  return { before, after };
}
