import { expect, test } from 'vitest';
import { namesWord, readForm, writeFormWithWords } from './written-form';

test.each([
  ['na+4', false, 'na+4', []],
  ['jak-2', false, 'jak', []],
  ['.s', false, 'cont', []],
  ['za+adj-4', false, 'za+4', []],
  ['4[{jako,jakožto}:/AuxY]', false, 'jako+4', []],
  ['4', true, '4', []],
  ['najevo', true, '', ['najevo']],
  ['pozor-2.S4', true, '4', ['pozor']],
  ['do-1[oko.P2]', true, 'do+2', ['oko']],
  ['{chuť,nápad,...}.4', true, '4', ['chuť', 'nápad']],
  ['na vědomí', true, 'na+X', ['vědomí']],
])('%s asks for a form and words', (text, isPhrasal, form, words) => {
  expect(readForm(text, isPhrasal)).toMatchObject({ form, words });
});

test('VALLEX inflects the words of an idiom, and PDT-Vallex does not', () => {
  expect(namesWord(readForm('v úvahu', true), 'úvaha')).toBe(true);
  expect(namesWord(readForm('v úvahu', true), 'úvazek')).toBe(false);
  expect(namesWord(readForm('{rada}.4', true), 'radio')).toBe(false);
});

test.each([
  ['4', ['vliv', 'dopad'], true, '{vliv,dopad}.4'],
  ['v+4', ['úvaha'], false, 'v[úvaha.4]'],
  ['na_základě+2', ['věc'], false, 'na_základě[věc.2]'],
  ['', ['najevo'], false, 'najevo'],
])('a drafted phrase in %j is read back', (form, words, asList, text) => {
  expect(writeFormWithWords(form, words, asList)).toBe(text);
  expect(readForm(text, true)).toMatchObject({ form, words });
});
