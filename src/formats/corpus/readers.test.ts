import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../corpus/tokens';
import { expectToSurviveConversion, fuzz, readFiles } from '../../testing/bytes';
import {
  CONLLX,
  MORPHODITA,
  MORPHODITA_XML,
  OPENCORPORA,
  tabbed,
} from '../../testing/corpus-samples';
import { lacksShared, sharedPath } from '../../testing/shared';

const read = (text, options?, partLength?) => readFiles({ file: text }, options, partLength);

describe.each([
  ['conllx', CONLLX, ['Žena šije pro muže .'], [1, 1, 1, 1, 1]],
  ['morphodita', MORPHODITA, ['Žena šije .', 'Prší'], [2, 2, 1]],
  ['morphodita-xml', MORPHODITA_XML, ['Žena šije&', 'Prší'], [2, 1, 1]],
  ['opencorpora', OPENCORPORA, ['Мама топит печь.'], [1, 1, 2, 1]],
])('%s', (name, sample, texts, analyses) => {
  test('is detected, read and converted', async () => {
    const { format, sentences, problems } = await read(sample);
    expect([format, problems, sentences.map(textOf)]).toEqual([name, [], texts]);
    expect(sentences[0].words.map((word) => word.analyses.length)).toEqual(analyses);
    await expectToSurviveConversion(sentences);
  });

  test('is cut between sentences', async () => {
    const text = sample.repeat(20);
    expect((await read(text, {}, 900)).sentences).toEqual((await read(text)).sentences);
  });

  test('gives a result or a diagnostic when damaged', () => fuzz({ file: sample }));
});

test('CoNLL-X: a split tag is joined, in ten columns or eight', async () => {
  const { sentences } = await read(CONLLX);
  expect(sentences[0].words[1]).toMatchObject({
    relation: 'Pred',
    analyses: [{ tag: 'VB-S---3P-AA---' }],
  });
  expect((await read(CONLLX.replaceAll('\t_\t_\n', '\n'))).sentences).toEqual(sentences);
  expect((await read(CONLLX.replaceAll('\t_\t_\n', '\t2\tSb\n'))).sentences).toEqual(sentences);
});

test('CoNLL-X: a whole tag is kept', async () => {
  const { sentences } = await read(tabbed('1 Prší pršet V VB-S---3P-AA--- _ 0 Pred _ _\n\n'));
  expect(sentences[0].words[0].analyses).toMatchObject([{ tag: 'VB-S---3P-AA---', upos: '' }]);
});

test.each([
  ['CoNLL-U', tabbed('# sent_id=1\n1 a a NOUN _ _ _ _ _ _\n2 a a _ ZZZ _ _ _ _ _\n\n'), 3],
  ['CSTS', '<s id=1>\n<f>a<l>a<t>ZZZ\n<f>b<l>b<t>ZZZ\n', 2],
  ['CoNLL-X', CONLLX.replace('R\tR\tCas=4', 'Z\tZZZ\tx'), 3],
  ['MorphoDiTa', MORPHODITA.replace('Z:-------------', 'ZZZ'), 3],
  ['OpenCorpora', OPENCORPORA.replace('PNCT', 'ZZZ'), 7],
])('an unknown tag in %s is named by line', async (_, text, line) => {
  expect((await read(text)).problems).toEqual([
    { line, outcome: 'unknown tag', cause: expect.stringContaining('"ZZZ"') },
  ]);
});

test.each([
  ['an entity from outside', MORPHODITA_XML.replace('Prší', '&secret;'), /not expanded/],
  ['deep nesting', MORPHODITA_XML.replace('Prší', '<b>'.repeat(100_000)), /nested more than/],
  ['a file cut short', MORPHODITA_XML.slice(0, -15), /XML is broken/],
  ['a lost start', MORPHODITA_XML.replace('\n<sentence>', '\n'), /outside any/],
])('%s spoils one sentence of XML', async (_, text, cause) => {
  expect(await read(`<!DOCTYPE x [<!ENTITY secret SYSTEM "secret.txt">]>${text}`)).toMatchObject({
    sentences: [{ line: 1 }],
    problems: [{ line: 2, outcome: 'skipped', cause: expect.stringMatching(cause) }],
  });
});

test('a wrong choice of format is refused', async () => {
  await expect(read(CONLLX, { format: 'csts' })).rejects.toThrow('This is not CSTS.');
});

test.skipIf(lacksShared)('the real sample of OpenCorpora', async () => {
  const { sentences, problems } = await read(
    readFileSync(sharedPath('data/formats/russian/opencorpora.xml')),
  );
  expect([sentences.length, problems]).toEqual([102, []]);
  await expectToSurviveConversion(sentences);
});

test.each([
  ['no tags', tabbed('1 Prší _ _ _ _ _ _ _ _\n\n'), /have no tags/],
  [
    "Stanford's relations",
    tabbed('1 Go go VERB _ _ 0 ROOT _ _\n2 to to ADP _ _ 1 prep _ _\n\n'),
    /such as "prep" are neither/,
  ],
  ['heads with no relations', tabbed('1 Go go VERB _ _ 0 _ _ _\n\n'), /placeholders/],
  [
    'half a tree in CSTS',
    '<s id=1><f>Už<l>už<t>Db-------------<r>1<g>2<f>prší<l>pršet<t>VB-S---3P-AA---<r>2',
    /Only some words have a head/,
  ],
])('a sentence with %s is kept, with a note', async (_, text, cause) => {
  expect(await read(text)).toMatchObject({
    sentences: [{ line: 1 }],
    problems: [{ line: 1, cause: expect.stringMatching(cause) }],
  });
});
