import { BoundedMemo } from '../common/bounded-memo';
import { pragueTagOf } from './morphology';
import type { Analysis, Sentence } from './sentence';
import { pragueAsFeats } from './tagsets/prague-features';

export type FeaturesOf = (form: string, analysis: Analysis) => string;

const byTag = new BoundedMemo<string, string>(20_000);

const asWritten: FeaturesOf = (_, { feats }) => feats;

const fromTag: FeaturesOf = (form, analysis) => {
  const tag = pragueTagOf(form, analysis);
  return tag ? byTag.get(tag, (each) => pragueAsFeats(each)) : '';
};

/** The file's FEATS. In a sentence that has none, they are what its Czech tags say. */
export function featuresIn({ words }: Sentence): FeaturesOf {
  return words.some(({ analyses }) => analyses[0]!.feats) ? asWritten : fromTag;
}
