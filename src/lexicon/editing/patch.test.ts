import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newEntry, newFrame } from '../entries/entry';
import { applyPatches, diff, invert } from './patch';

const word = fc.constantFrom('a', 'b', 'c', 'd');
const listOf = (fields) =>
  fc.uniqueArray(fc.record({ id: word, ...fields }), { selector: ({ id }) => id, maxLength: 4 });
const frames = listOf({
  gloss: word,
  slots: fc.array(fc.record({ forms: fc.array(word, { maxLength: 2 }) }), { maxLength: 2 }),
  examples: listOf({ text: word }),
});
const version = fc.option(fc.record({ lemma: word, frames }, { requiredKeys: ['frames'] }), {
  nil: undefined,
});

test('a diff leads from one version to the other, and its inverse leads back', () => {
  fc.assert(
    fc.property(version, version, (before, after) => {
      const patches = diff(before, after);
      expect(applyPatches(before, patches)).toEqual(after);
      expect(applyPatches(after, invert(patches))).toEqual(before);
      expect(diff(after, structuredClone(after))).toEqual([]);
    }),
  );
});

test('an edit finds its frame after the entry was reordered, and spares other edits', () => {
  const [give, put] = [newFrame({ gloss: 'give' }), newFrame({ gloss: 'put' })];
  const entry = newEntry('dát', { frames: [give, put] });
  const mine = diff(entry, { ...entry, frames: [give, { ...put, gloss: 'place' }] });
  const theirs = { ...entry, frames: [{ ...put, notes: 'rare' }, give] };
  expect(applyPatches(theirs, mine).frames).toEqual([
    { ...put, gloss: 'place', notes: 'rare' },
    give,
  ]);
});
