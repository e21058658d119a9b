import * as z from 'zod/mini';
import type { Sentence } from '../../corpus/sentence';
import { findCycle } from '../../corpus/tree';
import { VERDICTS, type CorrectedWord, type Correction } from '../../review/correction';
import { withOtherAnalyses } from '../corpus/conll/conllu-analyses';
import { readVersioned } from '../syntax/versioned';

const FORMAT = { format: 'ramec-corrections', version: 1 };

const text = z.string();
const WORD = z.object({
  id: text,
  head: z.int().check(z.nonnegative()),
  relation: text.check(z.regex(/^\S*$/)),
  analysis: z.optional(z.object({ layer: text, lemma: text, tag: text, upos: text, feats: text })),
});

const isTree = (words: readonly CorrectedWord[]) =>
  words.every(({ head }) => head <= words.length) &&
  findCycle(words.map(({ head }) => head - 1)) === undefined;

export const CORRECTION = z.object({
  id: text,
  sentence: text,
  text,
  verdict: z.enum(['', ...VERDICTS]),
  words: z.array(WORD).check(z.refine(isTree, 'do not form a tree')),
  comments: z.array(z.object({ id: text, author: text, time: z.number(), text })),
  author: text,
  ancestry: z.array(text),
});

/** A correction a line, so that it diffs well. */
export function writeCorrections(corrections: readonly Correction[]): string {
  const lines = corrections
    .toSorted((a, b) => (a.id < b.id ? -1 : 1))
    .map((each) => JSON.stringify(each));
  return `${JSON.stringify(FORMAT).slice(0, -1)},"corrections":[\n${lines.join(',\n')}\n]}\n`;
}

export function readCorrections(json: string): Correction[] {
  return readVersioned(
    json,
    FORMAT,
    'file of corrections',
    z.object({ corrections: z.array(CORRECTION) }),
  ).corrections;
}

/** The sentence with the correction written into its columns, and nothing else touched. */
export function withCorrection(sentence: Sentence, corrected: readonly CorrectedWord[]): Sentence {
  const words = sentence.words.map((word, i) => {
    const { head, relation, analysis } = corrected[i]!;
    const isMoved = head !== word.head || relation !== word.relation;
    return {
      ...word,
      head,
      relation,
      deps: isMoved && word.deps ? withArc(word.deps, word.head, head, relation) : word.deps,
      ...(analysis && { analyses: [analysis], misc: withOtherAnalyses(word.misc, []) }),
    };
  });
  return { ...sentence, words };
}

/** The enhanced graph repeats the basic arc, and would otherwise contradict the new one. */
function withArc(deps: string, oldHead: number, head: number, relation: string): string {
  const others = deps.split('|').filter((arc) => ![oldHead, head].includes(parseFloat(arc)));
  return [...others, `${head}:${relation}`].sort((a, b) => parseFloat(a) - parseFloat(b)).join('|');
}
