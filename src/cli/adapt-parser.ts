import { draftVerb } from '../lexicon/model/draft';
import { byVerb } from '../lexicon/model/learning';
import type { Governor } from '../parsers/rule-language';
import { firstPass, modelFrom } from './learning';
import type { TreeOptions } from './tree-input';

/** The frames of a rarer verb would only repeat the first parse's errors. */
const LEAST_OCCURRENCES = 5;

/** What the input's verbs govern, as drafts from a first parse of all its sentences have it. */
export async function governorsIn(
  files: readonly string[],
  options: Omit<TreeOptions, 'filterScope'>,
): Promise<Governor[]> {
  const input = await firstPass(files, { ...options, filterScope: 'none', adapt: true });
  const { model } = await modelFrom({ input, annotated: [], reference: new Map() });
  return [...byVerb(input).values()]
    .filter(({ length }) => length >= LEAST_OCCURRENCES)
    .flatMap((ofVerb) => draftVerb(model, ofVerb).entries)
    .map(({ lemma, reflexive, partOfSpeech, frames }) => ({
      lemma,
      reflexive,
      partOfSpeech,
      frames: frames.map(({ slots }) => slots),
    }));
}
