import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { packBlock } from '../../corpus/block';
import { keysOf } from '../../pipeline/recipe';
import { storeBlock } from '../../storage/corpus';
import { RUN } from '../../testing/run';
import { sentence } from '../../testing/sentences';
import { analyseBlock } from './analyse-block';
import { reviewQueue } from './review-queue';

const SURE = 'Otec/otec/NNMS1/2/nsubj spí/spát/VB-S---3P-AA/0/root';
// Upside down, so that any parser would disagree.
const UNSURE = `Otec/otec/NNMS1/0/root viděl/vidět/VpYS---XR-AA/1/acl muže/muž/NNMS4/2/obj
  s/s/RR--7/5/case holí/hůl/NNFS7/3/nmod`;

async function queued(doubt, ofFile, ofProject) {
  const { library, settings: usual } = RUN.recipe;
  const trees = ofProject === 'cs' ? usual.trees : { ...usual.trees, parser: '', filter: '' };
  const settings = { ...usual, trees, language: { code: ofProject } };
  const recipe = { library, settings };
  const [id, keys] = [`${ofFile} in ${ofProject}`, keysOf(recipe)];
  const block = packBlock([SURE, UNSURE].map(sentence));
  await storeBlock({ id, block, caseless: false, language: { code: ofFile } });
  await analyseBlock(id, { ...RUN, recipe, keys });
  const run = { ...settings, keys, blocks: new Map([[id, 'file']]) };
  return (await reviewQueue({ doubt }, run, library)).map(({ index }) => index);
}

test.each(['confidence', 'parsers'])(
  'the Czech parsers raise doubts of %s in Czech files alone',
  async (doubt) => {
    expect(await queued(doubt, 'cs', 'cs')).toEqual([1]);
    expect(await queued(doubt, 'sk', 'cs')).toEqual([]);
    expect(await queued(doubt, 'sk', 'sk')).toEqual([]);
  },
);
