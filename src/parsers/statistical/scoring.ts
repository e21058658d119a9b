import type { Arcs } from './arcs';
import type { Features } from './features';

type Weights = Int8Array | Float32Array;

/** The score of each arc into the word. Their features are left in `places`, a row for each. */
export function scoreHeads(
  features: Features,
  weights: Weights,
  arcs: Arcs,
  word: number,
  places: Int32Array,
): number[] {
  const scores = new Array<number>(arcs.heads[word]!.length);
  for (let k = 0; k < scores.length; k++)
    features.extract(arcs, word, k, places, k * features.count);
  // In a loop of their own, the processor waits for many weights at once.
  for (let k = 0, at = 0; k < scores.length; k++) {
    let score = 0;
    for (const end = at + features.count; at < end; at++) score += weights[places[at]!]!;
    scores[k] = score;
  }
  return scores;
}

/** Fills in the score of each relation of a word with one arc. A feature's weights lie in a row. */
export function scoreRelations(
  features: Features,
  weights: Weights,
  arcs: Arcs,
  word: number,
  places: Int32Array,
  scores: number[],
): void {
  features.extract(arcs, word, 0, places);
  const mask = weights.length - 1;
  for (let relation = 0; relation < scores.length; relation++) {
    let score = 0;
    for (let k = 0; k < features.count; k++) score += weights[(places[k]! + relation) & mask]!;
    scores[relation] = score;
  }
}

export function highest(scores: readonly number[]): number {
  let best = scores[0] ?? 0;
  for (const score of scores) if (score > best) best = score;
  return best;
}

/** The probability that has this logarithm of the odds. */
export function logistic(score: number): number {
  return 1 / (1 + Math.exp(-score));
}

/** The softmax of the scores, each multiplied by `unit`. */
export function probabilities(scores: readonly number[], unit = 1): number[] {
  const best = highest(scores);
  const odds = scores.map((score) => Math.exp((score - best) * unit));
  const total = odds.reduce((sum, each) => sum + each, 0);
  return odds.map((each) => each / total);
}
