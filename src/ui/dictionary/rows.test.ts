import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareEntries } from '../../lexicon/entries/order';
import { entry, frame } from '../../testing/lexicon';
import { rowsInOrder } from './rows';

test('the list is in Czech order after any edits, though it reuses the last order', () => {
  const version = fc.record({
    lemma: fc.constantFrom('hrát', 'chtít', 'čekat'),
    reflexive: fc.constantFrom('', 'se'),
    homograph: fc.nat(2),
    frames: fc.subarray([frame('f', 'ACT(1;obl)'), frame('g', 'PAT(4;obl)')]),
  });
  const edit = fc.tuple(fc.constantFrom('a', 'b', 'c', 'd'), fc.option(version));
  fc.assert(
    fc.property(fc.array(edit, { size: 'medium' }), (edits) => {
      const entries = new Map();
      for (const [id, fields] of edits) {
        if (fields) entries.set(id, entry(id, [], fields));
        else entries.delete(id);
        const expected = [...entries.values()]
          .sort(compareEntries)
          .flatMap((each) => (each.frames[0] ? each.frames : [each]).map(({ id }) => [each, id]));
        expect(rowsInOrder(entries).map((row) => [row.entry, row.id])).toEqual(expected);
      }
    }),
  );
});
