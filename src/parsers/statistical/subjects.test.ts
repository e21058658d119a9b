import { expect, test } from 'vitest';
import { ROOT } from '../../corpus/tree';
import { bestRelations, isSubject, withOneSubject } from './subjects';

const RELATIONS = ['nsubj', 'obj', 'nsubj:outer'];

/** Each word is a list of `[head, its score, the scores of the relations]`. */
function arcsOf(...words) {
  const opinions = words.map((arcs) => ({
    heads: arcs.map(([head]) => head),
    scores: arcs.map(([, score]) => score),
    relations: arcs.map(([, , scores = [0, 1, 0]]) => Float32Array.from(scores)),
  }));
  const [scores, subjects] = [opinions.map((each) => each.scores), RELATIONS.map(isSubject)];
  const settled = withOneSubject(opinions, scores, subjects);
  const relations = bestRelations(opinions, settled, subjects);
  return settled.parents.map((head, word) => `${head} ${RELATIONS[relations[word]]}`).slice(1);
}

const VERB = [[ROOT, 0]];
const SURE_SUBJECT = [[0, 0, [9, 0, 0]]];

test('of two subjects, the less sure one takes its next relation', () => {
  expect(arcsOf(VERB, [[0, 0, [2, 1, 0]]], SURE_SUBJECT)).toEqual(['0 obj', '0 nsubj']);
});

test('or its next head, if that costs less', () => {
  const either = [
    [0, 0, [5, 0, 0]],
    [3, -1, [5, 0, 0]],
  ];
  expect(arcsOf(VERB, SURE_SUBJECT, either, [[0, 0]])).toEqual(['0 nsubj', '3 nsubj', '0 obj']);
});

test('an outer subject may stand beside another', () => {
  expect(arcsOf(VERB, [[0, 0, [0, 0, 9]]], SURE_SUBJECT)).toEqual(['0 nsubj:outer', '0 nsubj']);
});
