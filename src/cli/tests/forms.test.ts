import { expect, test } from 'vitest';
import { ramec } from '../../testing/command';

test('forms lists each verb, and names a word that is no infinitive', () => {
  const { status, stderr, rows } = ramec(['forms', 'bacit', 'pes', 'jít', '--json']);
  expect(rows()).toEqual([
    { lemma: 'bacit', forms: expect.arrayContaining(['bacil', 'nebacím']) },
    { lemma: 'jít', forms: expect.arrayContaining(['šla']) },
  ]);
  expect(stderr).toMatch(/^pes: This is not a Czech infinitive/);
  expect(status).toBe(1);
});
