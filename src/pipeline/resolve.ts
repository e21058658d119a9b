import { MANUAL, selectLayer } from '../corpus/layers';
import type { Sentence } from '../corpus/sentence';
import { hasTree, importedTree, type Tree } from '../corpus/tree';
import { underWords, type Correction } from '../review/correction';
import type { TreeSettings } from './settings';

/** What filtering and parsing made of one sentence. With neither field, its own tree is used. */
export interface Verdict {
  readonly rejectedBy?: string;
  readonly parsed?: Tree;
}

/** Where a sentence ends up: a bar of the funnel. */
export type Outcome = 'ownTree' | 'parsed' | 'reviewed' | `rejected:${string}`;

export const BY_A_REVIEWER = 'by a reviewer';
export const FOR_LACK_OF_PARSER = 'no tree, and no parser for the language';

export interface Resolved {
  readonly sentence: Sentence;
  readonly tree: Tree | undefined;
  readonly outcome: Outcome;
  /** Whether frames are taken from it. */
  readonly isUsed: boolean;
}

export function needsParsing(sentence: Sentence, { parseAll, parser }: TreeSettings): boolean {
  return (parseAll && parser !== '') || !hasTree(sentence);
}

/** Whether it is to be filtered or parsed. */
export function needsVerdict(sentence: Sentence, settings: TreeSettings): boolean {
  return settings.filterScope === 'all' || needsParsing(sentence, settings);
}

/** A tree that came with the file was drawn for the manual tags, so by default it keeps them. */
export function inLayer(sentence: Sentence, settings: TreeSettings): Sentence {
  const byDefault = needsParsing(sentence, settings) ? undefined : MANUAL;
  return selectLayer(sentence, settings.layer ?? byDefault);
}

/** A reviewer's word outranks the filter and the parser, and those outrank the file. */
export function resolve(
  imported: Sentence,
  { rejectedBy, parsed }: Verdict,
  correction: Correction | undefined,
  settings: TreeSettings,
): Resolved {
  const sentence = inLayer(imported, settings);
  const isReviewed = correction?.words.length === sentence.words.length;
  const found = isReviewed
    ? underWords(sentence, correction.words)
    : { sentence, tree: parsed ?? importedTree(sentence) };
  const rejection =
    correction?.verdict === 'rejected' ? BY_A_REVIEWER : isReviewed ? undefined : rejectedBy;
  if (rejection !== undefined) return { ...found, outcome: `rejected:${rejection}`, isUsed: false };
  return {
    ...found,
    outcome: isReviewed ? 'reviewed' : parsed ? 'parsed' : 'ownTree',
    isUsed: true,
  };
}
