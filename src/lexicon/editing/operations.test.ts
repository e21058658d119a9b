import { expect, test } from 'vitest';
import { entry, frame } from '../../testing/lexicon';
import { printSlots } from '../entries/notation';
import { assign, entryBeside, mergeFrames, splitFrame } from './operations';
import { warningsOf } from './warnings';

const examples = [
  { id: 'x', text: 'X' },
  { id: 'y', text: 'Y' },
];
const frames = [frame('a', 'ACT(1) PAT(4)', { examples }), frame('b', 'ACT(1) ADDR(3) PAT(že)')];
const say = assign(entry('říci', frames), ['y'], 'a');

test('a split takes the chosen examples and their assignments along', () => {
  const split = splitFrame(say, 'a', { examples: ['y'] });
  expect(split.frames.map((each) => each.examples.map(({ id }) => id))).toEqual([['x'], ['y'], []]);
  expect(split.assignments).toEqual([{ id: 'y', to: split.frames[1].id }]);
  expect(warningsOf(split).map(({ kind }) => kind)).toEqual(['duplicate-frame', 'no-example']);
});

test('merged frames join their forms, and lose no example or assignment', () => {
  const merged = mergeFrames(say, 'b', 'a');
  expect(printSlots(merged.frames[0].slots)).toBe('ACT(1;obl) ADDR(3;opt) PAT(že,4;obl)');
  expect(merged).toMatchObject({ frames: [{ id: 'b', examples }], assignments: [{ to: 'b' }] });
});

test('an actant may not repeat, while an adjunct may', () => {
  const warnings = warningsOf({ frames: [frame('a', 'PAT(4) PAT(3) LOC LOC', { examples })] });
  expect(warnings).toMatchObject([{ kind: 'repeated-actant', frame: 'a' }]);
});

test.each([
  ['PAT(na+9)', /no case 9/],
  ['PAT(0)', /no case 0/],
  ['PAT(adj-8)', /no case 8/],
  ['PAT(do+4)', /“do” takes the case 2, not 4/],
  ['PAT(xyz)', /no case, conjunction/],
  ['PAT(na4)', /written as na\+4/],
  ['PAT(na#4)', /written as na\+4/],
  ['PAT(na+)', /written as na\+4/],
])('%s is saved with a warning', (notation, message) => {
  const warnings = warningsOf({ frames: [frame('a', notation, { examples })] });
  expect(warnings).toMatchObject([
    { kind: 'unknown-form', message: expect.stringMatching(message) },
  ]);
});

test('sound forms, fixed words and other languages’ slots get no warning', () => {
  const notation =
    'ACT(1,nsubj) PAT(na+4,že,inf,cont,adj-7,jako+4,jako+adj-4,na_základě+2,do-1[oko.P2],Par) DPHR(najevo)';
  expect(warningsOf({ frames: [frame('a', notation, { examples })] })).toEqual([]);
});

test.each([
  ['draft', 'draft'],
  ['accepted', 'written'],
])('both halves of a split %s frame are %s', (status, expected) => {
  const split = splitFrame(entry('dát', [frame('a', 'ACT(1)', { status })]), 'a');
  expect(split.frames.map((each) => each.status)).toEqual([expected, expected]);
});

test('a new entry never has the headword of another', () => {
  expect(entryBeside([say], 'říci', 'si')).toMatchObject({ reflexive: 'si', homograph: 0 });
  const second = entryBeside([say], 'říci', '');
  expect([second, entryBeside([say, second], 'říci', '')].map((e) => e.homograph)).toEqual([2, 3]);
});
