import { expect, test } from 'vitest';
import { possiblePartners } from './partners';

test.each([
  'dát dávat',
  'říci říct',
  'říct říkat',
  'vzít brát',
  'přijít přicházet',
  'vysvětlit vysvětlovat',
  'pomoci pomoct',
  'vrátit vracet',
])('%s are proposed to each other', (pair) => {
  const [a, b] = pair.split(' ');
  expect(possiblePartners(a)).toContain(b);
  expect(possiblePartners(b)).toContain(a);
});

test('one letter is no common stem', () => {
  expect(possiblePartners('dát')).not.toContain('dívat');
});
