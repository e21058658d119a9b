import { expect, test } from 'vitest';
import { ramec, scratch } from '../../testing/command';
import { ARABIC, ENGLISH, POLISH } from '../../testing/languages';
import { withoutTrees } from '../../testing/without-trees';

const outline = (vallex) => vallex.match(/^(#|\*| +\+) .*/gm).map((line) => line.trim());
const drafted = (conllu, ...flags) => ramec(['draft', '--to', 'vallex', ...flags], conllu).stdout;

test('English is found, sorted as English, and drafted in slots that explain its sentences', () => {
  const dictionary = drafted(ENGLISH);
  expect(outline(dictionary)).toEqual([
    '# language: en',
    '* change',
    '+ ACT(nsubj;obl) PAT(obj;obl)',
    '* give up',
    '+ ACT(nsubj;obl) PAT(obj;obl)',
    '* go',
    '+ ACT(nsubj;obl) DIR3(;obl)',
    '* have',
    '+ ACT(nsubj;obl) PAT(obj;obl)',
  ]);
  const path = scratch({ 'en.txt': dictionary });
  expect(ramec(['match', path('en.txt')], ENGLISH).stdout.match(/Fit=sure/g)).toHaveLength(24);
});

test.each(['json', 'tsv', 'vallex', 'pdt-vallex'])(
  'the language and its reflexive survive %s',
  (format) => {
    const path = scratch({ pl: ramec(['draft', '--to', format], POLISH).stdout });
    const { stdout } = ramec(['lexicon', path('pl'), '--to', 'json']);
    expect(JSON.parse(stdout)).toMatchObject({
      language: 'pl',
      entries: [{ lemma: 'stać', reflexive: 'się' }],
    });
  },
);

test('an Arabic dictionary is printed from the right', () => {
  expect(ramec(['draft', '--to', 'html'], ARABIC).stdout).toMatch(/lang="ar" dir="rtl"/);
});

test.each(['parse', 'frames', 'draft'])('%s runs no Czech parser on English unasked', (command) => {
  const path = scratch({ 'news.conllu': withoutTrees(ENGLISH) });
  const { status, stdout, stderr } = ramec([command, path('news.conllu')]);
  expect(status).toBe(1);
  expect(stdout).not.toContain('give');
  expect(stderr).toMatch(/news\.conllu.*no parser for English.*ramec train.*--language cs/);
  for (const asking of ['--language=cs', '--parser=statistical'])
    expect(ramec([command, path('news.conllu'), asking]).status).toBe(0);
});

test('a description names the language and says what its words mean', () => {
  const path = scratch({ 'own.language': 'language = sco\ninto -> EFF\n', bad: '\ninto -> WHERE' });
  expect(outline(drafted(ENGLISH, '--language', path('own.language')))).toEqual(
    expect.arrayContaining(['# language: sco', expect.stringMatching(/\(into\+obl;obl\)/)]),
  );
  const { status, stderr } = ramec(['draft', '--language', path('bad')], ENGLISH);
  expect(status).toBe(1);
  expect(stderr).toContain('bad:2: “WHERE” is neither a functor');
  expect(ramec(['draft', '--language', 'Elvish'], ENGLISH).status).toBe(2);
});
