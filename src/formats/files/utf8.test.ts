import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteQueue } from './byte-queue';
import { SpanMemo } from './span-memo';
import {
  countCleanLines,
  countLines,
  fromUtf8,
  separatorsIn,
  spanText,
  toUtf8,
  viewOf,
} from './utf8';

const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...'a\t\nř„😀'), fc.string({ unit: 'binary', maxLength: 1 })),
  maxLength: 120,
  size: 'max',
});
/** Those on either side of each limit of the encoding. */
const EDGES = [
  9, 10, 11, 13, 0x7f, 0x80, 0x8a, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc1, 0xc2, 0xcc, 0xe0, 0xed,
  0xef, 0xf0, 0xf4, 0xf5,
];
const bytes = fc.oneof(
  text.map(toUtf8),
  fc.array(fc.constantFrom(...EDGES), { maxLength: 5 }).map((all) => Uint8Array.from(all)),
);

test('the scans agree with a look at one byte after another', () => {
  const placesOf = (all, ...wanted) => [...all.keys()].filter((at) => wanted.includes(all[at]));
  fc.assert(
    fc.property(bytes, (all) => {
      const lines = placesOf(all, 10).length;
      expect(countLines(all)).toBe(lines);
      expect([...separatorsIn(all)]).toEqual([...placesOf(all, 9, 10), all.length]);
      const isClean = isUtf8(all) && !/[\r\ufec0-\ufeff]|[\u0300-\u037f]/.test(fromUtf8(all));
      expect(countCleanLines(all)).toBe(isClean ? lines : undefined);
    }),
    { numRuns: 20_000 },
  );
});

test('a span reads as its text, wherever it lies', () => {
  const memo = new SpanMemo((read) => read);
  fc.assert(
    fc.property(text, text, (before, span) => {
      const all = toUtf8(`${before}${span}.`);
      const place = [viewOf(all), toUtf8(before).length, all.length - 1] as const;
      expect([spanText(...place), memo.get(...place), memo.get(...place)]).toEqual([
        span,
        span,
        span,
      ]);
    }),
  );
});

test('a memo reads a span once, and stays right after it has been full', () => {
  let reads = 0;
  const memo = new SpanMemo((read) => (reads++, read));
  const get = (word) => memo.get(viewOf(toUtf8(word)), 0, word.length);
  expect([get('pes'), get('pes'), reads]).toEqual(['pes', 'pes', 1]);
  const words = Array.from({ length: 140_000 }, (_, i) => `${'x'.repeat(i % 150)}${i >> 1}`);
  expect(words.filter((word) => get(word) !== word)).toEqual([]);
});

test('a queue gives the same bytes however they came', () => {
  fc.assert(
    fc.property(fc.array(fc.uint8Array()), fc.nat(40), fc.nat(40), (pieces, a, b) => {
      const queue = new ByteQueue();
      for (const piece of pieces) queue.push(piece);
      const all = pieces.flatMap((piece) => [...piece]);
      const count = Math.min(a, all.length);
      expect([...queue.shift(count)]).toEqual(all.slice(0, count));
      expect([...queue.slice(b, b + a)]).toEqual(all.slice(count).slice(b, b + a));
      expect(queue.length).toBe(all.length - count);
    }),
  );
});
