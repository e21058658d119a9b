import { expect, test } from 'vitest';
import { entry, frame } from '../../testing/lexicon';
import { agreementOf, cohensKappa } from './agreement';

test('kappa discounts chance', () => {
  const table = { yy: 20, yn: 5, ny: 10, nn: 15 };
  const judgements = Object.entries(table).flatMap(([pair, n]) => Array(n).fill([...pair]));
  expect(cohensKappa(judgements)).toEqual({ n: 50, observed: 0.7, kappa: 0.4 });
  expect(cohensKappa([]).kappa).toBeUndefined();
});

test('agreement pairs slots by form', () => {
  const assignments = (to) => ({ assignments: [{ id: 's', to }] });
  const mine = entry('věřit', [frame('a', 'ACT(1) PAT(3)')], assignments('a'));
  const theirs = entry('věřit', [frame('z', 'ADDR(3;opt) ACT(1)')], assignments('z'));
  expect(agreementOf([mine], [theirs])).toMatchObject({
    functors: { n: 2, observed: 0.5 },
    types: { n: 2, observed: 0.5 },
    assignments: { n: 1, observed: 1 },
  });
});
