import 'fake-indexeddb/auto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keysOf } from '../../pipeline/recipe';
import { TreeMaker } from '../../pipeline/tree-maker';
import { loadAttestations } from '../../storage/results';
import { sourcesOf } from '../../testing/bytes';
import { RUN } from '../../testing/run';
import { analyseBlock, blocksToAnalyse } from './analyse-block';
import { importPart, nextPart, startCutting } from './import-part';
import { publishRun } from './publish-run';

const TREE = `1\tDnes\tdnes\tADV\tDb-------------\t_\t2\tadvmod\t_\t_
2\tprší\tpršet\tVERB\tVB-S---3P-AA---\t_\t0\troot\t_\t_
3\t.\t.\tPUNCT\tZ:-------------\t_\t2\tpunct\t_\t_
`;

async function imported(name, text) {
  startCutting({ name, sources: sourcesOf({ [name]: text }) }, {});
  return (await importPart((await nextPart()).part, {}, name, 0, RUN)).blocks;
}

async function framesAfter(blocks, run) {
  for (const block of await blocksToAnalyse(blocks, run)) await analyseBlock(block, run);
  const named = new Map(blocks.map((block) => [block, 'file']));
  await publishRun(named, run.recipe, run.keys, '');
  return (await loadAttestations('pršet', named)).map(({ frame }) => frame);
}

const { settings, library } = RUN.recipe;
const recipe = { library, settings: { ...settings, cleaning: { ...settings.cleaning, drop: [] } } };
const UNCLEANED = { ...RUN, recipe, keys: keysOf(recipe) };

test('a treebank has its frames as soon as it is imported', async () => {
  const blocks = await imported('trees', TREE);
  expect(await blocksToAnalyse(blocks, RUN)).toEqual([]);
  expect(await framesAfter(blocks, RUN)).toEqual([[]]);
  expect(await framesAfter(blocks, UNCLEANED)).toEqual([['dnes#Db']]);
});

test('a changed cleaning switch changes the frames without parsing again', async () => {
  const parsing = vi.spyOn(TreeMaker.prototype, 'verdictsOn');
  onTestFinished(() => parsing.mockRestore());
  const blocks = await imported('tagged', TREE.replace(/\t\d\t[a-z]+\t/g, '\t_\t_\t'));
  expect(await framesAfter(blocks, RUN)).toEqual([[]]);
  expect(await framesAfter(blocks, UNCLEANED)).toEqual([['dnes#Db']]);
  expect(parsing).toHaveBeenCalledOnce();
});
