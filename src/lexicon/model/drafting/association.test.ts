import { expect, test } from 'vitest';
import { logLikelihoodRatio } from './association';

test('association is signed', () => {
  expect(logLikelihoodRatio(10, 20, 10, 100)).toBeCloseTo(15.39, 2);
  expect(logLikelihoodRatio(10, 100, 10, 20)).toBeCloseTo(-15.39, 2);
});
