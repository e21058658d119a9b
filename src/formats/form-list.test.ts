import { expect, test } from 'vitest';
import { readFormList } from './form-list';

test('a form has a Prague tag, or a UPOS with or without features', () => {
  const forms = readFormList('je\tbýt\tVB-S---3P-AA---\nje\ton\tPRON\tCase=Acc\nje\tje\tINTJ\n');
  expect(forms.get('je').map(({ tag, upos, feats }) => tag + upos + feats)).toEqual([
    'VB-S---3P-AA---',
    'PRONCase=Acc',
    'INTJ',
  ]);
});

test.each([
  ["MorphoDiTa's pairs", 'je\tbýt\tVB-S---3P-AA---\ton\tPPXP4--3-------', /several analyses/],
  ['a Penn tag', 'is\tbe\tVBZ\t_', /"VBZ" is not/],
])('a line with %s is refused', (_, line, cause) => {
  expect(() => readFormList(line)).toThrow(cause);
});

test.each([
  ['a title', 'My forms\t\t\n\nform\tlemma\ttag\nje\tbýt\tVB-S---3P-AA---\n'],
  ['another order', 'Lemma\t Form \tTag\nbýt\tje\tVB-S---3P-AA---\n'],
  ['quoted CSV', '"form";"lemma";"tag"\n"je";"být";"VB-S---3P-AA---"\n'],
])("a spreadsheet's list with %s reads as the plain one", (_, text) => {
  expect(readFormList(text)).toEqual(readFormList('je\tbýt\tVB-S---3P-AA---'));
});

test('in a plain list, a quotation mark is a word', () => {
  expect([...readFormList('form\tlemma\ttag\n"\t"\tZ:-------------\n').keys()]).toEqual(['"']);
});
