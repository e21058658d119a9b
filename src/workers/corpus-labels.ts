import { Recent } from '../common/recent';
import { LabelCounter, type Labels } from '../corpus/labels';
import { hasTree } from '../corpus/tree';
import { faultOfAttribute, mayBeOwn } from '../search/attributes';
import { readerOf } from './block-cache';
import { sampleSentences } from './sample';

/** Enough to meet every label that is not very rare. */
const SAMPLE_SIZE = 6000;

const sampled = new Recent<Labels>();

export function sampledLabels(blocks: readonly string[]): Promise<Labels> {
  return sampled.get(blocks.join(), async () => {
    const counter = new LabelCounter();
    for (const { sentence } of await sampleSentences(blocks, SAMPLE_SIZE, undefined)) {
      counter.add(
        sentence,
        hasTree(sentence) ? sentence.words.map(({ relation }) => relation) : [],
      );
    }
    return counter.labels();
  });
}

/** From as much of the corpus as it takes to meet these attributes. */
export async function labelsHaving(names: readonly string[], blocks: readonly string[]) {
  const lacks = (labels: Labels) =>
    names.some((name) => mayBeOwn(name) && faultOfAttribute(name, labels));
  const sample = await sampledLabels(blocks);
  if (!lacks(sample)) return sample;
  const counter = new LabelCounter();
  for (const block of blocks) {
    for (const sentence of (await readerOf(block)).all()) counter.add(sentence);
    if (!lacks(counter.labels())) break;
  }
  return counter.labels();
}
