import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { packBlock } from '../../corpus/block';
import { importedTree } from '../../corpus/tree';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/editing/assignments';
import { assign } from '../../lexicon/editing/operations';
import { blankCorrection, olderCorrectionIdOf, wordsOf } from '../../review/correction';
import { storeBlock } from '../../storage/corpus';
import { correctionsFor } from '../../storage/corrections';
import { db } from '../../storage/database';
import { loadAttestations, loadSummary } from '../../storage/results';
import { entry, frame } from '../../testing/lexicon';
import { RUN } from '../../testing/run';
import { sentence } from '../../testing/sentences';
import { analyseBlock } from './analyse-block';
import { attachWork, candidatesFor, followNewFiles, looseWork, workHangingOn } from './attach-work';
import { publishRun } from './publish-run';

const giving = (noun, id) => ({
  ...sentence(`Dal/dát/VpYS/0/root mu/on/PHZS3/1/obl:arg ${noun}/${noun}/NNFS4/1/obj`),
  id,
});
const GIVE = entry('dát', [frame('a', 'ACT(1) PAT(4)')]);

let count = 0;

/** The corpus becomes this one file. A file of version 0.2 has no language. */
async function corpus(name, sentences, { isOlder = false } = {}) {
  const [id, before] = [`b${++count}`, await loadSummary()];
  await storeBlock({
    id,
    block: packBlock(sentences),
    caseless: false,
    language: isOlder ? undefined : { code: 'cs' },
  });
  await analyseBlock(id, RUN);
  await publishRun(new Map([[id, name]]), RUN.recipe, RUN.keys, '');
  await attachWork(before?.blocks);
  await followNewFiles();
  return { name, blocks: [id] };
}

const occurrences = async () => loadAttestations('dát', (await loadSummary()).blocks);

async function assignFirst() {
  await db.entries.put(assign(GIVE, [keyOfOccurrence((await occurrences())[0])], 'a'));
}

async function assignedSentences() {
  const byHand = assignmentsOf(await db.entries.toArray());
  return (await occurrences()).flatMap((each) =>
    byHand.has(keyOfOccurrence(each)) ? each.sentence : [],
  );
}

const corrected = (each) => ({
  ...blankCorrection(each),
  verdict: 'corrected',
  words: wordsOf(each, importedTree(each)),
});

beforeEach(() => Promise.all([db.entries.clear(), db.corrections.clear(), db.summaries.clear()]));

test('work follows its sentence to another file, id and place, and never moves to a stranger', async () => {
  const file = await corpus('a', [giving('knihu', 'line-1')]);
  await assignFirst();
  await db.corrections.put(corrected(giving('knihu', 'line-1')));
  expect(await workHangingOn([file])).toEqual({
    assignments: 1,
    headwords: ['dát'],
    corrections: 1,
  });
  const later = [giving('ránu', 'line-1'), giving('knihu', 'line-5')];
  await corpus('b', later);
  expect(await assignedSentences()).toEqual(['line-5']);
  expect((await correctionsFor(later)).map(Boolean)).toEqual([false, true]);
  expect(await looseWork()).toEqual([]);
});

test('it survives another cut into words', async () => {
  await corpus('a', [sentence('Abych/aby/J,/2/mark dal/dát/VpYS/0/root')]);
  await assignFirst();
  const split = sentence('Aby/aby/J,/3/mark bych/být/Vc/3/aux dal/dát/VpYS/0/root');
  await corpus('b', [
    { ...split, id: 'split', extraLines: [{ position: 0, text: `1-2\tAbych${'\t_'.repeat(8)}` }] },
  ]);
  expect(await assignedSentences()).toEqual(['split']);
});

test('where the sentence has changed, it is kept and listed with its text, and a candidate is only offered', async () => {
  await corpus('a', [giving('knhu', 's1')]);
  await assignFirst();
  await db.corrections.put(corrected(giving('knhu', 's1')));
  await corpus('a', [giving('knihu', 's1')]);
  const loose = await looseWork();
  expect(await assignedSentences()).toEqual([]);
  expect(loose).toMatchObject([
    { what: 'dát, frame 1', text: 'Dal mu knhu', file: 'a' },
    { what: 'tree corrected' },
  ]);
  expect(await candidatesFor(loose)).toMatchObject([
    [{ text: 'Dal mu knihu' }],
    [{ text: 'Dal mu knihu' }],
  ]);
});

test('a word that is no longer that verb is listed too', async () => {
  await corpus('a', [giving('knihu', 's1')]);
  await assignFirst();
  await corpus('a', [
    sentence('Dal/dávat/VpYS/0/root mu/on/PHZS3/1/obl:arg knihu/kniha/NNFS4/1/obj'),
  ]);
  expect(await looseWork()).toMatchObject([{ isRetagged: true }]);
});

async function storeOlderWork(own) {
  const source = { file: 'a', sentence: own.id, word: 1 };
  const key = `a#${own.id}:1`;
  const examples = [{ id: key, text: 'Dal mu knihu', source }];
  await db.entries.put(assign({ ...GIVE, frames: [{ ...GIVE.frames[0], examples }] }, [key], 'a'));
  await db.corrections.put({ ...corrected(own), id: olderCorrectionIdOf(own) });
}

test('the work of version 0.2 is tied to its sentences, even if its file goes at once', async () => {
  const own = giving('knihu', 'line-1');
  await corpus('a', [own], { isOlder: true });
  await storeOlderWork(own);
  const later = [giving('ránu', 'line-1'), giving('knihu', 'line-5')];
  await corpus('b', later);
  expect(await assignedSentences()).toEqual(['line-5']);
  expect((await correctionsFor(later)).map(Boolean)).toEqual([false, true]);
  const [{ frames, assignments }] = await db.entries.toArray();
  expect(frames[0].examples[0].id).toBe(assignments[0].id);
});

test.each([
  ['line-1', []],
  ['novel-s7', ['novel-s7']],
])(
  'in a file that comes later, an assignment of version 0.2 to %s goes to %j',
  async (id, assigned) => {
    await storeOlderWork(giving('knihu', id));
    await corpus('a', [giving(assigned.length > 0 ? 'knihu' : 'ránu', id)]);
    expect(await assignedSentences()).toEqual(assigned);
  },
);
