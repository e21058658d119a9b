import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCycle, ROOT } from '../../corpus/tree';
import { bestTree } from './spanning-tree';

const isTree = (heads) =>
  heads.filter((head) => head === ROOT).length === 1 && findCycle(heads) === undefined;

test('it finds the best of all trees with one root, crossing ones included', () => {
  const tables = fc.integer({ min: 1, max: 5 }).chain((n) => {
    const row = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: n + 1, maxLength: n + 1 });
    return fc.array(row, { minLength: n, maxLength: n });
  });
  fc.assert(
    fc.property(tables, (scores) => {
      const arcs = scores.map((row, word) =>
        row.map((score, k) => ({ word, head: k - 1, score })).filter(({ head }) => head !== word),
      );
      const total = (heads) => heads.reduce((sum, head, word) => sum + scores[word][head + 1], 0);
      const all = arcs.reduce(
        (partial, into) => partial.flatMap((heads) => into.map(({ head }) => [...heads, head])),
        [[]],
      );
      const found = bestTree(
        ...['head', 'score'].map((key) => arcs.map((into) => into.map((arc) => arc[key]))),
      );
      expect(isTree(found)).toBe(true);
      expect(total(found)).toBe(Math.max(...all.filter(isTree).map(total)));
    }),
    { seed: 1, numRuns: 300 },
  );
});
