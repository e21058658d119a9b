import { increase } from '../common/collections';
import type { Governor } from '../parsers/rule-language';
import { preferencesFrom, type PhraseCounts } from '../parsers/statistical/preferences';
import { isStatistical } from '../pipeline/parser-names';
import { draftsOf } from './drafting';
import { sharesIn } from './input/attested-verbs';
import { keepStreams } from './input/files';
import { silently } from './output/output';
import { readParserOptions, type Learned } from './options/parser-option';
import { task as countPhrases } from './tasks/count-phrases';
import { observeCorpus, type TreeOptions } from './input/tree-input';

/** The frames of a rarer verb would only repeat the first parse's errors. */
const LEAST_OCCURRENCES = 5;

/** Which word takes which preposition, as a first parse of all the input's sentences has it. */
export async function learnedFrom(
  files: readonly string[],
  options: Omit<TreeOptions, 'filterScope'>,
): Promise<Learned> {
  const ofAll = { ...options, filterScope: 'none' } as const;
  const { parser } = await readParserOptions(options);
  await keepStreams(files);
  // The statistical parser weighs this itself. Any other is followed by government.
  return silently(async () =>
    isStatistical(parser)
      ? { preferences: preferencesFrom(await phrasesIn(files, ofAll)) }
      : { governors: await governorsIn(files, ofAll) },
  );
}

async function phrasesIn(files: readonly string[], options: TreeOptions): Promise<PhraseCounts> {
  const counts: PhraseCounts = new Map();
  await observeCorpus(files, options, [countPhrases, undefined], (ofPart) => {
    for (const [key, count] of ofPart) increase(counts, key, count);
  });
  return counts;
}

async function governorsIn(files: readonly string[], options: TreeOptions): Promise<Governor[]> {
  const input = await sharesIn(files, options);
  const { entries } = await draftsOf(input, {
    minCount: LEAST_OCCURRENCES,
    threads: options.threads,
  });
  return entries.map(({ lemma, reflexive, partOfSpeech, frames }) => ({
    lemma,
    reflexive,
    partOfSpeech,
    frames: frames.map(({ slots }) => slots),
  }));
}
