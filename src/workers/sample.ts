import type { Sentence } from '../corpus/sentence';
import { selectLayer } from '../corpus/layers';
import type { Place } from '../pipeline/attestations';
import { readerOf } from './block-cache';

const MAX_SAMPLED_BLOCKS = 12;

/** Spread evenly over the corpus, and the same every time. */
export async function sampleSentences(
  blocks: readonly string[],
  size: number,
  layer: string | undefined,
): Promise<{ place: Place; sentence: Sentence }[]> {
  const places: Place[] = [];
  for (const block of evenly(blocks, MAX_SAMPLED_BLOCKS)) {
    const { length } = await readerOf(block);
    for (let index = 0; index < length; index++) places.push({ block, index });
  }
  return Promise.all(
    evenly(places, size).map(async (place) => {
      const sentence = (await readerOf(place.block)).sentence(place.index);
      return { place, sentence: selectLayer(sentence, layer) };
    }),
  );
}

function evenly<T>(all: readonly T[], count: number): T[] {
  const length = Math.min(count, all.length);
  return Array.from({ length }, (_, i) => all[Math.floor((i * all.length) / length)]!);
}
