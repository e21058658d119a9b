import { expect, test } from 'vitest';
import { CZECH_VALENCY } from '../../../languages/cs/valency/index';
import { entry, frame, MODEL, seen, studied, times } from '../../../testing/lexicon';
import { readMeanings } from '../../government/government-reader';
import { likeliestFunctors } from './label';
import { lessonsOfEntries, taughtBy } from '../learning/learning';
import { taught } from '../learning/lessons';
import { readWeights, writeWeights } from '../learning/weights-text';

const labels = (model, ...occurrence) =>
  likeliestFunctors(model.readingsOf(seen(...occurrence))[0].members).join(' ');

test.each([
  ['dát', '#1/nsubj #3/obl:arg #4/obj', 'ACT ADDR PAT'],
  ['podléhat', '#1/nsubj #3/obl:arg', 'ACT PAT'],
  ['líbit', 'se/expl:pv #1/nsubj #3/obl:arg', 'PAT ACT'],
  ['stavět', 'se/expl:pass #1/nsubj:pass v#6/obl/město v#6/obl/rok', 'PAT LOC TWHEN'],
  ['říci', '#3/obl:arg že/ccomp', 'ADDR EFF'],
  ['čekat', 'na#4/obl:arg/vlak od#2/obl/ráno do#2/obl/pátek', 'PAT TSIN TTILL'],
  ['jít', 'do#2/obl/les', 'DIR3'],
  ['jít', 'o#4/obl:arg/dovolená', 'ACT'],
  ['dojít', 'k#3/obl:arg/nehoda', 'ACT'],
  ['mít', '#1/nsubj #4/obj/vliv', 'ACT CPHR'],
  ['mít', '#1/nsubj #4/obj/pes', 'ACT PAT'],
  ['vzít', '#4/obj na#4/obl/vědomí', 'PAT DPHR'],
])('%s %s is labelled %s', (verb, members, functors) => {
  expect(labels(MODEL, verb, members)).toBe(functors);
});

test.each([
  ['navazovat', 'na#4/REL/norma', ['obl:arg', 'obj', 'iobj'], 'PAT'],
  ['uvést', 'VV/REL', ['ccomp', 'obj'], 'EFF'],
  ['spát', 'v#6/REL/noc', ['obl', 'obl:tmod'], 'TWHEN'],
])('%s %s has one functor, whatever a treebank calls it', (verb, member, relations, functor) => {
  for (const relation of relations)
    expect(labels(MODEL, verb, member.replace('REL', relation))).toBe(functor);
});

test('the agent of a passive is its actor', () => {
  expect(labels(MODEL, 'zničit', '#1/nsubj:pass/dům #7/obl:agent/požár', { passive: true })).toBe(
    'PAT ACT',
  );
});

test('a row of the user’s own table of meanings counts, after a trip to a worker too', () => {
  const under = (row) =>
    labels(
      MODEL.knowing({ meanings: structuredClone(readMeanings(row, CZECH_VALENCY)) }),
      'spát',
      'pod#7/obl/deka',
    );
  expect([under('pod+7 of deka -> LOC'), under('pod+7 of deka -> MANN')]).toEqual(['LOC', 'MANN']);
  expect(readMeanings('pod+7 ->', CZECH_VALENCY)).toBeUndefined();
});

test('a functor in the input changes nothing until it is learned from', () => {
  const annotated = times(6, 'bydlet', 'u#2/obl/teta/REG');
  expect(labels(MODEL, 'bydlet', 'u#2/obl/teta/REG')).toBe('LOC');
  expect(labels(taughtBy(MODEL, annotated, new Map(), []), 'bydlet', 'u#2/obl/teta')).toBe('REG');
});

test('a confirmed frame teaches the verb’s aspect partner, and a draft teaches nothing', () => {
  const uses = times(8, 'přepočítat', '#4/obj/cena s#7/obl:arg/kolega');
  const { model } = studied(uses);
  const after = (status) => {
    const entries = [entry('přepočítat', [frame('a', 'ACT(1) PAT(4) EFF(s+7)', { status })])];
    return labels(
      taught(model, lessonsOfEntries(model, entries, uses)),
      'přepočítávat',
      '#4/obj/cena s#7/obl:arg/kolega',
    );
  };
  expect(after('written')).toBe('PAT EFF');
  expect(after('draft')).toBe(labels(model, 'přepočítávat', '#4/obj/cena s#7/obl:arg/kolega'));
  expect(after('draft')).not.toBe('PAT EFF');
});

test('the shipped weights are written as they are read', () => {
  const text = CZECH_VALENCY.weights.replace(/^#.*\n/gm, '');
  const lines = (each) => each.split('\n').map((line) => line.split(/[\t ]/).sort().join());
  expect(lines(writeWeights(readWeights(text), 0))).toEqual(lines(text));
});
