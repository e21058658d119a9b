import { useMemo } from 'react';
import { toDependency } from '../../corpus/convert-tree';
import type { Sentence } from '../../corpus/sentence';
import { disambiguate, type Tree } from '../../corpus/tree';
import {
  blankCorrection,
  coversAll,
  FROM_REVIEW,
  Refusal,
  revised,
  underWords,
  withHead,
  wordsOf,
  type CorrectedWord,
  type Correction,
} from '../../review/correction';
import type { NamedTree } from '../../workers/jobs/sentence-trees';
import { go, hrefWith, useQuery } from '../location';
import { notify } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { editRows, useWork } from '../stores/work';

/** One sentence under review: the tree that is shown, and all that can be done to it. */
export interface Review {
  readonly correction: Correction;
  /** The reviewed tree, if there is one, and then the others. */
  readonly trees: readonly NamedTree[];
  readonly shown: NamedTree;
  /** With the analyses that the shown tree uses. */
  readonly sentence: Sentence;
  readonly dependency: Tree;
  readonly words: readonly CorrectedWord[];
  readonly save: (correction: Correction, what: string, isTyping?: boolean) => void;
  readonly judge: (verdict: 'accepted' | 'rejected') => void;
  readonly change: (word: number, fields: Partial<CorrectedWord>, what: string) => void;
  readonly setHead: (word: number, head: number) => void;
}

export function dependencyOf(sentence: Sentence, { tree, dependency }: NamedTree): Tree {
  return dependency ?? toDependency(sentence, tree);
}

export function useReview(original: Sentence, others: readonly NamedTree[]): Review {
  const { shown: asked } = useQuery();
  const blank = useMemo(() => blankCorrection(original), [original]);
  const correction = useWork(({ corrections }) => corrections.get(blank.id)) ?? blank;
  const view = useMemo(() => {
    const reviewed = coversAll(original, correction.words)
      ? underWords(original, correction.words)
      : undefined;
    const trees = [
      ...(reviewed ? [{ id: FROM_REVIEW, label: 'the review', tree: reviewed.tree }] : []),
      ...others,
    ];
    const shown = trees.find(({ id }) => id === asked) ?? trees[0]!;
    const isReviewed = reviewed !== undefined && shown.id === FROM_REVIEW;
    const sentence = isReviewed ? reviewed.sentence : disambiguate(original, shown.tree);
    const dependency = dependencyOf(sentence, shown);
    return {
      trees,
      shown,
      sentence,
      dependency,
      words: isReviewed ? correction.words : wordsOf(original, dependency),
    };
  }, [original, others, correction.words, asked]);

  const save = (changed: Correction, what: string, isTyping = false) =>
    editRows('corrections', `${what} in ${original.id}`, [[changed.id, changed]], { isTyping });
  function give(verdict: Correction['verdict'], words: readonly CorrectedWord[], what: string) {
    save(revised(correction, { verdict, words, author: usePreferences.getState().author }), what);
    if (
      correction.verdict === 'corrected' &&
      words !== correction.words &&
      view.shown.id !== FROM_REVIEW
    )
      notify(
        'info',
        `The tree by ${view.shown.label} has replaced the corrected one. Undo brings that back.`,
      );
    if (asked !== undefined) go(hrefWith({ shown: undefined }), { replace: true });
  }
  return {
    ...view,
    correction,
    save,
    judge(verdict) {
      // Accepting a tree that one has corrected leaves it marked as corrected.
      const isCorrected = correction.verdict === 'corrected' && view.shown.id === FROM_REVIEW;
      if (verdict === 'rejected') give(verdict, correction.words, 'reject the sentence');
      else give(isCorrected ? 'corrected' : verdict, view.words, 'accept the tree');
    },
    change: (word, fields, what) =>
      give('corrected', view.words.with(word, { ...view.words[word]!, ...fields }), what),
    setHead(word, head) {
      try {
        if (head !== view.dependency.parents[word])
          give('corrected', withHead(original, view.words, word, head), 'change a head');
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        notify('info', error.message);
      }
    },
  };
}
