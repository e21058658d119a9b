import { countEach } from '../common/collections';
import type { Attestation } from './observe';

/** An occurrence, or something made from one. */
export interface Weighted {
  readonly weight?: number | undefined;
}

export const weightOf = ({ weight = 1 }: Weighted): number => weight;

/** How many occurrences these stand for. */
export function totalOf(all: readonly Weighted[]): number {
  return all.reduce((total, each) => total + weightOf(each), 0);
}

/** All have one but a frame table's row that came with no example. */
export const hasSentence = ({ length }: Attestation): boolean => length > 0;

/** At most this many of the occurrences, evenly spread. An item that stands for many may repeat. */
export function sampleOf<T extends Weighted>(items: readonly T[], size: number): T[] {
  const step = Math.ceil(totalOf(items) / size);
  const sample: T[] = [];
  let passed = 0;
  for (const item of items) {
    passed += weightOf(item);
    while (sample.length * step < passed) sample.push(item);
  }
  return sample;
}

/** The indexes of all the items that pass, or of a sample if there are more, each with what it counts for. */
export function thinned<T extends Weighted>(
  items: readonly T[],
  most: number,
  passes: (item: T) => boolean = () => true,
): { index: number; weight: number; isSample: boolean }[] {
  const all = items.flatMap((item, index) =>
    passes(item) ? { index, weight: weightOf(item), isSample: false } : [],
  );
  if (all.length <= most) return all;
  return [...countEach(sampleOf(all, most))].map(([{ index }, weight]) => ({
    index,
    weight,
    isSample: true,
  }));
}

/** A frame's examples share out its count in whole numbers. */
export function shareOfExample(count: number, examples: number, index: number): number {
  return Math.floor(count / examples) + Number(index < count % examples);
}
