import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestAssignment, OUTSIDE } from './assignment';

const factors = (length) =>
  fc.array(
    fc.integer({ min: 1, max: 20 }).map((n) => n / 10),
    { minLength: length, maxLength: length },
  );
const problems = fc
  .tuple(fc.nat(4), fc.nat(3))
  .chain(([members, slots]) =>
    fc.tuple(
      fc.array(factors(members), { minLength: slots, maxLength: slots }),
      factors(members),
      factors(slots),
    ),
  );

test('no other assignment scores more', () => {
  fc.assert(
    fc.property(problems, ([inSlot, outside, empty]) => {
      const scoreOf = (slots) =>
        [
          ...slots.map((slot, member) =>
            slot === OUTSIDE ? outside[member] : inSlot[slot][member],
          ),
          ...empty.filter((_, slot) => !slots.includes(slot)),
        ].reduce((a, b) => a * b, 1);
      const all = outside.reduce(
        (ways) =>
          ways.flatMap((way) =>
            [OUTSIDE, ...empty.keys()]
              .filter((slot) => slot === OUTSIDE || !way.includes(slot))
              .map((slot) => [...way, slot]),
          ),
        [[]],
      );
      const best = bestAssignment(inSlot, outside, empty);
      expect(best.score).toBeCloseTo(Math.max(...all.map(scoreOf)), 9);
      expect(scoreOf(best.slots)).toBeCloseTo(best.score, 9);
    }),
  );
});

test('a sentence with hundreds of like members still gets an answer', () => {
  const many = Array(300).fill(0.9);
  const { slots } = bestAssignment(Array(6).fill(many), Array(300).fill(0.5), Array(6).fill(1));
  expect(slots.filter((slot) => slot !== OUTSIDE)).toHaveLength(6);
});
