import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameFromKey, printFrame } from './frame';
import { Hierarchy } from './hierarchy';

const hierarchyOf = (counts) =>
  new Hierarchy(
    Object.entries(counts).map(([key, count]) => ({ frame: frameFromKey(key), count })),
  );
const keys = (nodes) => nodes.map(({ key }) => key);

const giving = hierarchyOf({ '#4': 4, '#3': 1, '#3 #4': 10, '#1 #3 #4': 5, '#4 v#6 v#6': 1 });

test('a frame stands under each of its nearest subsets, and is counted once', () => {
  const top = giving.top('richer');
  expect(top).toMatchObject({ own: 0, richer: 21, poorer: 0 });
  expect(keys(giving.childrenOf(top, 'richer'))).toEqual(['#4', '#3']);
  expect(keys(giving.childrenOf(giving.node(['#3']), 'richer'))).toEqual(['#3 #4']);
  expect(keys(giving.childrenOf(giving.node(['#4']), 'richer'))).toEqual(['#3 #4', '#4 v#6 v#6']);
  expect(giving.node(['#3', '#4'])).toMatchObject({ own: 10, richer: 5, poorer: 5 });
});

test('the opposite view starts from the union of all frames', () => {
  const top = giving.top('poorer');
  expect(printFrame(top.frame)).toBe('#1 #3 #4 2x(v#6)');
  expect(printFrame(top.frame, 'vallex')).toBe('1 3 4 2x(v+6)');
  expect(keys(giving.childrenOf(top, 'poorer'))).toEqual(['#1 #3 #4', '#4 v#6 v#6']);
});

test.each([
  [22, 10, ['']],
  [21, 10, ['#4', '#3']],
  [16, 10, ['#3 #4']],
  [16, 5, ['#3 #4', '#4 v#6 v#6']],
  [15, 10, ['#1 #3 #4']],
  [1, 100, ['']],
])('expansion with n = %i and p = %i stops at %j', (n, p, stops) => {
  expect(keys(giving.expand(n, p))).toEqual(stops);
});

test('counts and children follow their definitions', () => {
  const frame = fc
    .array(fc.constantFrom('a', 'b', 'c'), { maxLength: 4 })
    .map((slots) => slots.sort());
  const times = (slots, slot) => slots.filter((each) => each === slot).length;
  const isBelow = (a, b) =>
    a.length < b.length && a.every((slot) => times(a, slot) <= times(b, slot));
  fc.assert(
    fc.property(fc.array(frame, { maxLength: 20 }), (seen) => {
      const hierarchy = new Hierarchy(seen.map((each) => ({ frame: each, count: 1 })));
      for (const node of hierarchy.all('richer')) {
        const above = seen.filter((other) => isBelow(node.frame, other));
        const nearest = above.filter((far) => !above.some((near) => isBelow(near, far)));
        expect(node.richer).toBe(above.length);
        expect(node.poorer).toBe(seen.filter((other) => isBelow(other, node.frame)).length);
        expect(new Set(keys(hierarchy.childrenOf(node, 'richer')))).toEqual(
          new Set(nearest.map((f) => f.join(' '))),
        );
        for (const direction of ['richer', 'poorer']) {
          expect(hierarchy.pathTo(node, [hierarchy.top(direction)], direction).at(-1)).toBe(node);
        }
      }
    }),
  );
});
