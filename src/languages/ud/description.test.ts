import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DESCRIPTIONS, languageOf } from '../registry';
import { readDescription } from './description';
import starter from './starter.language?raw';
import universal from './universal.language?raw';

test.each([...DESCRIPTIONS])(
  'the folder %s describes its language without a fault',
  (code, text) => {
    expect(readDescription(text)).toMatchObject({ description: { language: code }, faults: [] });
  },
);

test('the universal rows, and the examples that a user starts from, have no fault', () => {
  const examples = starter.replace(/^# (?=.*( = | -> ))/gm, '');
  expect(readDescription(examples).description.meanings.size).toBe(3);
  expect([universal, examples].flatMap((text) => readDescription(text).faults)).toEqual([]);
});

test('a description is read as people type it', () => {
  const plain = 'language = de\ntime nouns = Tag Woche Jahr\nmit+3 -> ACMP MEANS\n';
  const typed =
    '\ufeffLanguage=German # ours\r\n\r\nTime  Nouns = Tag, Woche,\r\n\tJahr\r\nMit+Dat → acmp, means';
  expect(readDescription(typed)).toEqual(readDescription(plain));
  expect(readDescription(plain).description.timeNouns).toEqual(['Tag', 'Woche', 'Jahr']);
});

test('a row with a case goes before one without, and both before what is universal', () => {
  const { priorOf } = languageOf({
    code: 'nl',
    description: 'in -> LOC\nin+4 -> DIR3\nDat -> BEN',
  });
  expect(['in#3', 'in#4', '#3', '#Ill'].map((slot) => [...priorOf(slot).shares.keys()][0])).toEqual(
    ['LOC', 'DIR3', 'BEN', 'DIR3'],
  );
});

test.each([
  ['in LOC', 'Expected a setting'],
  ['colour = red', 'There is no setting “colour”'],
  ['slots = case', '“slots” is set twice'],
  ['direction = up', 'Expected ltr or rtl, but found “up”'],
  ['in -> PLACE', '“PLACE” is neither a functor'],
  ['in -> LOC 70 TWHEN', 'Give a share after every functor or after none'],
  ['in -> LOC LOC', 'names a functor twice'],
  ['in+9 -> LOC', 'There is no case 9'],
  ['in#3 -> LOC', '“in#3” is no form'],
  ['-> LOC', 'names no form'],
  ['object = dass', '“dass” is no form of a noun'],
  ['variants = daß', 'with its usual spelling'],
])('“%s” is a fault of its line, and the other lines count', (line, cause) => {
  const { description, faults } = readDescription(`slots = relation\n\n${line}\nmet -> ACMP`);
  expect(faults).toEqual([{ line: 3, cause: expect.stringContaining(cause) }]);
  expect([description.slots, [...description.meanings.keys()]]).toEqual(['relation', ['met']]);
});

test('any text gives a language that works', () => {
  const pieces =
    'language slots reflexives object subject variants = -> + : # 4 0 LOC in Dat'.split(' ');
  const word = fc.oneof(fc.constantFrom(...pieces, '\n'), fc.string({ maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 12 }), (words) => {
      const language = languageOf({ code: 'und', description: words.join(' ') });
      expect(language.reflexives).not.toHaveLength(0);
      expect([...language.priorOf('in#4').shares.values()].every((share) => share > 0)).toBe(true);
    }),
  );
});
