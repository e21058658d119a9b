import { expect, test } from 'vitest';
import { importedTree } from '../../corpus/tree';
import { sentence } from '../../testing/sentences';
import { readGrammar, withPreferences } from './grammar';
import { countPhrases, preferencesFrom } from './preferences';

const waiting = sentence('Čeká/čekat/VB/0/root na/na/RR--4/3/case vlak/vlak/NNIS4/1/obl:arg');
const sleeping = sentence('Spí/spát/VB/0/root');

function learned(times, confidence = 1) {
  const counts = new Map();
  for (const each of [...Array(times).fill(waiting), ...Array(50).fill(sleeping)]) {
    countPhrases(each, { ...importedTree(each), confidences: [1, 1, confidence] }, counts);
  }
  return preferencesFrom(counts);
}

test('a verb prefers the phrase that it has more often than other verbs do', () => {
  expect(learned(8).get('čekat').get('na+4')).toBeGreaterThan(2);
  expect(learned(8).get('spát').get('na+4')).toBeLessThan(-2);
});

test('neither a single phrase nor unsure ones confirm themselves', () => {
  expect(learned(1).has('čekat')).toBe(false);
  expect(learned(8, 0.15).has('čekat')).toBe(false);
});

test('what is learned replaces what was, and leaves the lines written by hand', () => {
  const own = 'weights none\nprefer dbát o+4 3';
  const source = withPreferences(withPreferences(own, learned(8)), learned(1));
  const { preferences, diagnostics } = readGrammar('g', source);
  expect(diagnostics).toEqual([]);
  expect(preferences.get('dbát').get('o+4')).toBe(3);
  expect(preferences.has('čekat')).toBe(false);
});
