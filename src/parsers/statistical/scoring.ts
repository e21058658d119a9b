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
  const scores: number[] = [];
  for (let arc = arcs.starts[word]!, at = 0; arc < arcs.starts[word + 1]!; arc++) {
    features.extract(arcs, word, arc, places, at);
    let score = 0;
    for (const end = at + features.count; at < end; at++) score += weights[places[at]!]!;
    scores.push(score);
  }
  return scores;
}

/** The score of each relation of a word with one arc. A feature's weights for them lie in a row. */
export function scoreRelations(
  features: Features,
  weights: Weights,
  arcs: Arcs,
  word: number,
  places: Int32Array,
  relations: number,
): number[] {
  features.extract(arcs, word, word, places);
  const mask = weights.length - 1;
  const scores: number[] = [];
  for (let relation = 0; relation < relations; relation++) {
    let score = 0;
    for (let k = 0; k < features.count; k++) score += weights[(places[k]! + relation) & mask]!;
    scores.push(score);
  }
  return scores;
}

/** The softmax of the scores, each multiplied by `unit`. */
export function probabilities(scores: readonly number[], unit = 1): number[] {
  const best = Math.max(...scores);
  const odds = scores.map((score) => Math.exp((score - best) * unit));
  const total = odds.reduce((sum, each) => sum + each, 0);
  return odds.map((each) => each / total);
}
