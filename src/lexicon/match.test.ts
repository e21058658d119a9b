import { expect, test } from 'vitest';
import { entry, frame, seen } from '../testing/lexicon';
import { coverageOf, indexFrames, lackedBy } from './coverage';
import { sourceOf } from './draft';
import { keyOfSource } from './entry';
import { createMatcher } from './match';

const entries = [
  entry('dát', [
    frame('give', 'ACT(1) ADDR(3) PAT(4,že)'),
    frame('put', 'ACT(1) PAT(4) DIR3'),
    frame('heed', 'ACT(1) DPHR(pozor-2.S4) PAT(na+4)'),
  ]),
  entry('dát se', [frame('start', 'ACT(1) PAT(do+2)')]),
];

test.each([
  ['#1 #3 #4', 'give'],
  ['#3 TIME v#6 že', 'give'],
  ['#4 do#2', 'put'],
  ['#4 si', 'give'],
  ['do#2 se', 'start'],
  ['#1 #3 se', 'give'],
  ['#4 #4', undefined],
  ['infin', undefined],
  ['o#6', undefined],
])('%s is explained by %s', (observed, id) => {
  expect(createMatcher(entries)(observed.split(' '))?.frame).toBe(id);
});

test('a form that is tied to the verb is no free adjunct', () => {
  const wait = [entry('čekat', [frame('a', 'ACT(1)')])];
  const observed = [{ frame: ['na#4'], count: 9 }];
  expect(lackedBy(wait, observed)).toEqual([]);
  expect(lackedBy(wait, observed, { bound: ['na#4'] })).toEqual(observed);
});

test('assignments override matching, and errors leave the share', () => {
  const uses = ['#3 #4', '#3 #4', 'infin', 'infin', 'infin', 'o#6', '#2'].map((each) =>
    seen('dát', each),
  );
  const to = (i, target) => ({ id: keyOfSource(sourceOf(uses[i])), to: target });
  const assignments = [to(0, 'put'), to(2, 'gone'), to(5, 'tagging-error'), to(6, 'give')];
  const coverage = coverageOf([{ ...entries[0], assignments }], indexFrames(uses));
  expect(coverage).toMatchObject({ explained: 3, errors: 1, share: 0.5, queue: [['infin']] });
  expect(Object.fromEntries(coverage.byFrame)).toEqual({ give: 2, put: 1 });
});
