import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { morphologyOf } from '../../../corpus/morphology';
import { textOf } from '../../../corpus/tokens';
import { expectToSurviveConversion, fuzz, readFiles } from '../../../testing/bytes';
import { tabbed, VERTICAL } from '../../../testing/corpus-samples';
import { lacksShared, sharedPath } from '../../../testing/shared';

const read = (text, options?, partLength?) => readFiles({ file: text }, options, partLength);
const reordered = (order) =>
  VERTICAL.replace(/^[^<\n].*/gm, (line) =>
    order.map((i) => line.split('\t')[i] ?? 'x').join('\t'),
  );
const wordsOf = ({ sentences }) => sentences.map(({ words }) => words);

test('words, glue, ids and alternatives', async () => {
  const { format, sentences, problems } = await read(VERTICAL);
  expect([format, problems]).toEqual(['vertical', []]);
  expect(sentences.map(textOf)).toEqual(['Děti se těší na žně.', 'Žije jako král, že']);
  expect(sentences.map(({ id }) => id)).toEqual(['first', 'line-11']);
  expect(sentences[1].words.map(({ analyses }) => analyses.length)).toEqual([1, 2, 1, 1, 1]);
  await expectToSurviveConversion(sentences);
});

test.each([
  ['the tag before the lemma', reordered([0, 2, 1])],
  ['the lemma first', reordered([1, 0, 2])],
  ['the form twice, and a spare column', reordered([0, 0, 1, 9, 2])],
  ['a header row', `word\tlemma\ttag\n${VERTICAL}`],
  ['blank lines throughout', VERTICAL.replaceAll('\n', '\n\n')],
  ['tabs after structure lines', VERTICAL.replaceAll('>\n', '>\t\t\n')],
  ['an unknown element', VERTICAL.replace('král\t', '<hi rend="b">\n$&')],
  ['blank lines for <s>', VERTICAL.replace(/<s.*\n/g, '').replaceAll('</s>', '')],
  ['no sentence marks', VERTICAL.replace(/<\/?s.*\n/g, '')],
])('%s changes nothing', async (_, text) => {
  expect(wordsOf(await read(text))).toEqual(wordsOf(await read(VERTICAL)));
});

test('a long file is cut between sentences', async () => {
  const text = VERTICAL.repeat(50);
  expect((await read(text, {}, 500)).sentences).toEqual((await read(text)).sentences);
});

test('chosen columns are obeyed', async () => {
  const { sentences } = await read(VERTICAL, { columns: ['lemma', 'form', 'tag'] });
  expect(sentences[0].words[0]).toMatchObject({ form: 'dítě', analyses: [{ lemma: 'Děti' }] });
  await expect(read('<s>\nPes štěká.\n</s>\n')).rejects.toThrow(/one word on a line/);
});

test('a tree given by distances', async () => {
  const text = tabbed(
    '<s>\nPes pes NNMS1-----A----- +1 Sb\nspí spát VB-S---3P-AA---I 0 Pred\n</s>\n',
  );
  expect(wordsOf(await read(text))).toMatchObject([[{ head: 2, relation: 'Sb' }, { head: 0 }]]);
});

test('"<" and "<b>" can be words', async () => {
  const { sentences } = await read(VERTICAL.replace('král\t', '<\t<\tkIx~\n<b>\t<b>\tk?\n$&'));
  expect(textOf(sentences[1])).toBe('Žije jako < <b> král, že');
});

test('a word with no tag is kept; an unknown tag is named once', async () => {
  const text = VERTICAL.replace('\tkrál\tk1gMnSc1', '').replace(/k7c4|k1gFnPc4/g, 'what');
  expect((await read(text)).problems).toMatchObject([
    { line: 6, outcome: 'unknown tag', cause: expect.stringContaining('"what"') },
    { line: 14, outcome: 'repaired', cause: expect.stringContaining('no tag') },
  ]);
});

test('English among Czech keeps its parts of speech, but has no verb for a Czech grammar', async () => {
  const { sentences } = await read(
    VERTICAL + tabbed('<s>\nDogs dog-n NNS\nbark bark-v VVP\n</s>\n'),
  );
  const [verb] = sentences[2].words[1].analyses;
  expect(verb).toMatchObject({ lemma: 'bark', upos: 'VERB' });
  expect(morphologyOf(verb).morfcat).toBe('unknown(foreign)');
});

test('a chosen tagset is the only one', async () => {
  const { sentences, problems } = await read(VERTICAL, { tagset: 'penn' });
  expect(problems[0]).toMatchObject({ line: 3, outcome: 'unknown tag' });
  expect(morphologyOf(sentences[0].words[0].analyses[0]).cat).toBe('unknown');
  const short = await read(tabbed('<s>\nPes pes NNMS1\n</s>\n'), { tagset: 'prague' });
  expect(morphologyOf(short.sentences[0].words[0].analyses[0]).cases).toEqual(['nom']);
});

test('damage gives a result or a diagnostic', () => fuzz({ file: VERTICAL }));

test.skipIf(lacksShared)('the real sample', async () => {
  const { sentences, problems } = await read(
    readFileSync(sharedPath('data/formats/vertical/brno-tags.vert')),
  );
  expect(problems.filter(({ outcome }) => outcome === 'skipped')).toEqual([]);
  expect([sentences.length, sentences.flatMap(({ words }) => words).length]).toEqual([155, 3369]);
  await expectToSurviveConversion(sentences);
});

const RAINS = tabbed('Prší pršet VB-S---3P-AA---\n');

test.each([
  ['<S>', `<S>\n${RAINS}</S>\n`.repeat(2)],
  ['<sentence>', `<sentence id="1">\n${RAINS}</sentence>\n`.repeat(2)],
  ['a title', `Weather of 2020\n\nSource: ČHMÚ\nword\tlemma\ttag\n${RAINS}\n${RAINS}`],
])('with %s, the sentences are the same', async (_, text) => {
  const { sentences, problems } = await read(text);
  expect(sentences.map(textOf)).toEqual(['Prší', 'Prší']);
  expect(problems.filter(({ outcome }) => outcome !== 'repaired')).toEqual([]);
});
