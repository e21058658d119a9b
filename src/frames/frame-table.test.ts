import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameOf } from './frame';
import { FrameTable } from './frame-table';

const exampleOf = (text, copy = 0) => ({
  sentence: `s${copy}`,
  word: 0,
  text,
  complements: [],
  conllu: `${text} ${copy}`,
});

function tableOf(rows) {
  const table = new FrameTable(2);
  for (const row of rows) table.add(row);
  return table;
}

test('a table is the same however its corpus was cut and ordered', () => {
  const occurrence = fc.record({
    verb: fc.constantFrom('dát', 'chtít', 'hrát'),
    frame: fc.subarray(['#1', '#4']),
    passive: fc.boolean(),
    count: fc.constant(1),
    examples: fc.tuple(fc.constantFrom(...'abcde'), fc.nat(2)).map((args) => [exampleOf(...args)]),
  });
  const shards = fc.array(fc.array(occurrence, { maxLength: 30, size: 'max' }));
  fc.assert(
    fc.property(shards, (all) => {
      const printed = all.toReversed().flatMap((shard) => tableOf(shard).rows());
      expect(tableOf(printed).rows()).toEqual(tableOf(all.flat()).rows());
    }),
  );
});

test('a long sentence is an example only for want of others, and a repeated one only once', () => {
  const sample = (...examples) =>
    tableOf([{ verb: 'dát', frame: [], count: 9, examples }]).rows()[0].examples;
  const [long, a, b] = ['x'.repeat(200), 'a', 'b'].map((text) => exampleOf(text));
  expect(sample(long, a, b)).not.toContain(long);
  expect(sample(long, exampleOf('a', 1), a)).toEqual([a, long]);
});

test('a frame is its slots, sorted', () => {
  const slots = fc.array(fc.constantFrom('#1', '#4', 'na#4', 'se', 'že'), { maxLength: 12 });
  fc.assert(fc.property(slots, (all) => void expect(frameOf(all)).toEqual(all.toSorted())));
});
