import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { textOf } from '../../../corpus/tokens';
import { importedTree } from '../../../corpus/tree';
import { Cleaner } from '../../../frames/cleaning';
import { observe } from '../../../frames/observe';
import { Syntax } from '../../../frames/syntax';
import { DEFAULT_LANGUAGE } from '../../../languages/registry';
import { DEFAULT_SETTINGS } from '../../../pipeline/settings';
import { expectToSurviveConversion, fuzz, readFiles } from '../../../testing/bytes';
import { PML } from '../../../testing/corpus-samples';
import { lacksShared, sharedPath } from '../../../testing/shared';

const cleaner = new Cleaner(DEFAULT_SETTINGS.cleaning, DEFAULT_LANGUAGE);
const occurrencesIn = (sentence) =>
  observe(new Syntax(sentence, importedTree(sentence)), cleaner, DEFAULT_LANGUAGE);
const without = (...names) =>
  Object.fromEntries(Object.entries(PML).filter(([name]) => !names.includes(name)));

test('four layers make one sentence, whose complements have gold functors', async () => {
  const { names, notes, problems, sentences } = await readFiles(PML);
  expect([names, notes, problems]).toEqual([['x.t'], [], []]);
  expect(textOf(sentences[0])).toBe('Žena šije a myslí na muže.');
  expect(sentences[0].words.map(({ head, relation }) => `${head} ${relation}`).join()).toBe(
    '3 Sb,3 Pred_Co,0 Coord,3 Pred_Co,4 AuxP,5 Obj,0 AuxK',
  );
  const labelled = occurrencesIn(sentences[0]).map(({ complements }) =>
    complements.map(({ slot, goldFunctor }) => `${goldFunctor} ${slot}`),
  );
  expect(labelled).toEqual([['ACT #1'], ['ACT #1', 'PAT na#4']]);
  await expectToSurviveConversion(sentences);
});

test('the layers are found in any order, under any names, and folder by folder', async () => {
  const { sentences } = await readFiles(PML);
  const renamed = Object.fromEntries(
    Object.values(PML)
      .reverse()
      .map((text, i) => [`file${i}`, text]),
  );
  expect((await readFiles(renamed)).sentences).toEqual(sentences);
  const twice = Object.entries(PML).flatMap(([name, text]) => [
    [`a/${name}`, text],
    [`b/${name}`, text.replace('Žena', 'Ona')],
  ]);
  expect(
    (await readFiles(Object.fromEntries(twice))).sentences.map(({ words }) => words[0].form),
  ).toEqual(['Žena', 'Ona']);
});

test.each([
  [['x.w'], 1, 'incomplete', /\.w is missing: x\.w\.gz/],
  [['x.w', 'x.m'], 0, 'refused', /\.m is missing: x\.m\.gz/],
  [['x.a'], 1, 'refused', /\.a is missing: x\.a\.gz/],
  [['x.m', 'x.a', 'x.t'], 0, 'refused', /\.m is missing/],
])('without %j, the missing layer is named', async (missing, count, outcome, cause) => {
  const { sentences, notes } = await readFiles(without(...missing));
  expect(sentences).toHaveLength(count);
  expect(notes).toMatchObject([{ outcome, cause: expect.stringMatching(cause) }]);
});

test('a fault is named by its own file and line', async () => {
  const { problems } = await readFiles({ ...PML, 'x.a': PML['x.a'].replace('m#m7', 'm#m8') });
  expect(problems).toMatchObject([{ file: 'x.a', line: 5, outcome: 'skipped' }]);
  await expect(
    readFiles({ ...PML, 'x.m': PML['x.m'].replace('</form>', '') }),
  ).rejects.toMatchObject({ file: 'x.m', line: 5 });
});

test('damage gives a result or a diagnostic', () => fuzz(PML));

test.skipIf(lacksShared)('the real sample', async () => {
  const folder = sharedPath('data/formats/pml');
  const files = readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`)]);
  const { names, sentences, problems } = await readFiles(Object.fromEntries(files));
  expect([names.length, sentences.length, problems]).toEqual([3, 162, []]);
  await expectToSurviveConversion(sentences);
  const objects = sentences
    .flatMap(occurrencesIn)
    .flatMap(({ complements }) => complements)
    .filter(({ relation, slot }) => relation === 'obj' && slot !== 'infin');
  expect(objects.filter(({ goldFunctor }) => goldFunctor).length / objects.length).toBeGreaterThan(
    0.9,
  );
});

test('a tree is found by its words, though its s.rf dangles and it spans two sentences', async () => {
  const { sentences, problems } = await readFiles({
    ...PML,
    'x.a': PML['x.a'].replace(/(<s\.rf>[^<]*)/, '$1-gone'),
    'x.m': PML['x.m'].replace('</m>', '</m></s><s id="second">'),
  });
  expect(problems).toEqual([]);
  expect(sentences).toEqual((await readFiles(PML)).sentences);
});
