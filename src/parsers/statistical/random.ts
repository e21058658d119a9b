// Chance that repeats itself, so that the same trees give the same model.
import { mix } from './vocabulary';

export function shuffled<T>(items: readonly T[], seed: number): T[] {
  const keyed = items.map((item, i) => ({ item, key: mix(mix(mix(1, seed), i), 0) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** From 0 to 1. */
export function seededRandom(seed: number): () => number {
  let count = 0;
  return () => (mix(mix(mix(seed, ++count), 0), 0) >>> 0) / 2 ** 32;
}
