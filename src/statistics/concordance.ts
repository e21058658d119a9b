import { groupBy } from '../common/collections';
import { lemmaOf } from '../corpus/morphology';
import type { Sentence } from '../corpus/sentence';
import { tokensOf } from '../corpus/tokens';
import { DEFAULT_LANGUAGE } from '../languages/registry';
import type { Stretch } from './search';

export interface Hit {
  readonly file: string;
  readonly sentence: Sentence;
  readonly stretch: Stretch;
}

const wordsOf = ({ sentence, stretch }: Hit) => sentence.words.slice(...stretch);
const formAt = ({ sentence }: Hit, word: number) => sentence.words[word]?.form.toLowerCase() ?? '';

/** What hits can be sorted and grouped by. */
export const CRITERIA = {
  form: (hit: Hit) =>
    wordsOf(hit)
      .map(({ form }) => form.toLowerCase())
      .join(' '),
  lemma: (hit: Hit) => wordsOf(hit).map(lemmaOf).join(' '),
  tag: (hit: Hit) =>
    wordsOf(hit)
      .map(({ analyses }) => analyses.map(({ tag, upos }) => tag || upos).join('|'))
      .join(' '),
  'word before': (hit: Hit) => formAt(hit, hit.stretch[0] - 1),
  'word after': (hit: Hit) => formAt(hit, hit.stretch[1]),
  file: (hit: Hit) => hit.file,
};

export type Criterion = keyof typeof CRITERIA;

export const isCriterion = (name: string | undefined): name is Criterion =>
  Object.hasOwn(CRITERIA, name ?? '');

/** In dictionary order, and within a group in the corpus's. */
export function groupHits<T extends Hit>(
  hits: readonly T[],
  by: Criterion,
  { compare } = DEFAULT_LANGUAGE,
): [string, T[]][] {
  return [...groupBy(hits, CRITERIA[by])].sort(([a], [b]) => compare(a, b));
}

/** The sentence as it is written, cut before and after the hit. */
export function keywordInContext({ sentence, stretch: [from, to] }: Hit) {
  const line = { left: '', match: '', right: '' };
  for (const { text, firstWord, lastWord, spaceAfter } of tokensOf(sentence)) {
    const part = lastWord < from ? 'left' : firstWord < to ? 'match' : 'right';
    line[part] += spaceAfter ? `${text} ` : text;
  }
  const match = line.match.trimEnd();
  return {
    left: line.left.trimEnd(),
    match,
    right: (line.match.slice(match.length) + line.right).trimEnd(),
  };
}
