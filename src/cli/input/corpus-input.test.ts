import { expect, test } from 'vitest';
import { encode } from '../../testing/bytes';
import { ramec, scratch } from '../../testing/command';
import { PML, VERTICAL } from '../../testing/corpus-samples';

test('a folder of mixed files goes through to frames', () => {
  const path = scratch({ ...PML, 'a.vert': VERTICAL, 'README.md': 'Hello' });
  const { status, stderr, rows } = ramec(['frames', path('.'), '--json']);
  expect(status).toBe(0);
  expect(stderr).toContain('README.md: ignored');
  expect(rows()).toContainEqual({ verb: 'těšit', frame: ['#1', 'na#4', 'se'], count: 1 });
  expect(rows()).toContainEqual({ verb: 'myslit', frame: ['#1', 'na#4'], count: 1 });
});

test('an unknown tag is named once in a long file, and is no failure', () => {
  const { status, stderr } = ramec(['convert'], VERTICAL.replace('k9', 'what').repeat(8000));
  expect(status).toBe(0);
  expect(stderr).toMatch(/^\(standard input\):17: unknown tag: "what".*\n$/);
});

test('columns can be chosen, and a wrong choice is a wrong call', () => {
  const convert = (columns) => ramec(['convert', '--columns', columns], VERTICAL);
  expect(convert('-,word,tag').stdout).toContain('# text = dítě sebe');
  expect(convert('form,form,tag').status).toBe(2);
});

test('a guessed code page is named, and a chosen one is not', () => {
  const file = scratch({ 'a.vert': encode(VERTICAL, 'windows-1250') })('a.vert');
  expect(ramec(['convert', file]).stderr).toContain('read as windows-1250');
  expect(ramec(['convert', file, '--encoding', 'windows-1250']).stderr).toBe('');
});
