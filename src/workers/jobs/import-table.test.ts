import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeConllu } from '../../formats/corpus/conll/conllu-writer';
import { writeFrameRow } from '../../formats/frames/frame-table';
import { FrameTable } from '../../frames/frame-table';
import { VERB } from '../../frames/traits';
import { hasSentence } from '../../frames/weight';
import { keyOfOccurrence, keysToAssign } from '../../lexicon/editing/assignments';
import { newEntry } from '../../lexicon/entries/entry';
import { METHODS } from '../../lexicon/model/drafting/methods';
import { printNotation } from '../../lexicon/entries/notation';
import { NO_USER_LIBRARY } from '../../pipeline/library';
import { keysOf } from '../../pipeline/recipe';
import { DEFAULT_SETTINGS } from '../../pipeline/settings';
import { loadAllAttestations, loadAttestations, loadSummary } from '../../storage/results';
import { sourcesOf } from '../../testing/bytes';
import { readerOf } from '../block-cache';
import { RUN } from '../../testing/run';
import { analyseBlock } from './analyse-block';
import { answer, occurrencesBehind } from './answer-question';
import { draftVerbs } from './draft-verbs';
import { importPart, nextPart, startCutting } from './import-part';
import { importTable, previewTable } from './import-table';
import { coverVerb, judgeVerb } from './judge-verb';
import { listInputs } from './preview-input';
import { publishRun } from './publish-run';
import { scoreBlock } from './score-block';

const CONLLU = `1	Dal	dát	VERB	_	_	0	root	_	_
2	mu	on	PRON	_	Case=Dat	1	obl:arg	_	_
3	knihu	kniha	NOUN	_	Case=Acc	1	obj	_	_

`;
const DATIVE = { word: 2, slot: '#3', lemma: 'on', relation: 'obl:arg' };
const OBJECT = { word: 3, slot: '#4', lemma: 'kniha', relation: 'obj' };
const example = (sentence, fields = {}) => ({
  sentence,
  word: 1,
  text: 'Dal mu knihu',
  complements: [DATIVE, OBJECT],
  conllu: CONLLU,
  ...fields,
});
const GIVING = {
  verb: 'dát',
  frame: ['#3', '#4'],
  count: 30_000_001,
  examples: [example('a'), example('b')],
};
const BARE = { verb: 'dát', frame: ['#4', 'v#6'], count: 40 };
const lines = (...rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

let files = 0;
const inputOf = async (content) => (await listInputs(sourcesOf({ table: content }))).inputs[0];
const store = async (content) => importTable(await inputOf(content), `c${files++}`, () => {});

async function run({ blocks }, settings = DEFAULT_SETTINGS) {
  const recipe = { settings, library: NO_USER_LIBRARY };
  for (const block of blocks) await analyseBlock(block, { ...RUN, recipe, keys: keysOf(recipe) });
  await publishRun(new Map(blocks.map((block) => [block, 'file'])), recipe, keysOf(recipe), '');
  return loadSummary();
}

const figures = async (question) =>
  (await answer(question, `${files}`)).rows.map((row) => row.map(({ value }) => value));

test('an example that a parser made is not trusted as a treebank’s is', async () => {
  const examples = [example('a'), example('b', { confidences: [1, 0.2, 1] })];
  const { blocks } = await run(await store(lines({ ...GIVING, examples })));
  const [own, parsed] = await loadAttestations('dát', blocks);
  expect(own.traits & (VERB.trusted | VERB.unsure)).toBe(VERB.trusted);
  expect(parsed.traits & (VERB.trusted | VERB.unsure)).toBe(VERB.unsure);
});

test('a table is told from a corpus, however it is packed, and reads the same', async () => {
  const text = lines(GIVING, BARE);
  const plain = await store(text);
  expect(plain).toMatchObject({ sentences: 2, table: { occurrences: 30_000_041, verbs: 1 } });
  const shards = Buffer.concat([gzipSync(lines(GIVING)), gzipSync(lines(BARE))]);
  for (const content of [shards, zipSync({ t: Buffer.from(text) }), Buffer.from(text, 'utf16le')]) {
    expect((await inputOf(content)).isTable).toBe(true);
    expect((await store(content)).fingerprint).toBe(plain.fingerprint);
  }
  expect((await inputOf(`# text = {"verb": 1}\n${CONLLU}`)).isTable).toBe(false);
});

test('shards add up, share their sentences, and ignore the settings', async () => {
  const file = await store(lines(GIVING, BARE, GIVING, { ...BARE, passive: true }));
  expect(file.sentences).toBe(2);
  const trees = {
    ...DEFAULT_SETTINGS.trees,
    parseAll: true,
    filterScope: 'all',
    filter: 'none such',
  };
  const { verbs } = await run(file, { ...DEFAULT_SETTINGS, trees });
  expect(verbs).toEqual([{ verb: 'dát', active: 60_000_042, passive: 40 }]);
  const judged = await judgeVerb(['dát'], METHODS.combined);
  expect(judged.map(({ slot, count, isArgument }) => [slot, count, isArgument])).toEqual([
    ['#4', 60_000_082, true],
    ['#3', 60_000_002, true],
    ['v#6', 80, false],
  ]);
});

test('two sentences with one id are told apart', async () => {
  const examples = [example('1'), example('1', { conllu: CONLLU.replace('knihu', 'knížku') })];
  const { blocks } = await run(await store(lines({ ...GIVING, examples })));
  const ids = (await loadAttestations('dát', blocks)).map(({ sentence }) => sentence);
  expect(ids).toEqual(['1', expect.stringMatching(/^1~\w{4}$/)]);
});

test('the demo has the same statistics as its table with one example a frame', async () => {
  const ignored = [];
  const questions = [
    { report: 'verbsByFrequency', corpus: '' },
    { report: 'frequencyGroups', corpus: '' },
    { report: 'scarceVerbs', corpus: '', enough: 10 },
    { report: 'verbsTaking', slots: '#4' },
    { report: 'typicalFrames', verb: 'dát', ignored, n: 5, p: 10 },
    { report: 'similarVerbs', verb: 'dát', ignored },
    { report: 'contrast', sides: [{ verb: 'dát' }, { verb: 'psát' }], by: 'slot', ignored },
  ];
  async function answers() {
    const all = [];
    for (const question of questions) {
      const rows = await figures(question);
      expect(rows).not.toEqual([]);
      // Ties keep the order of the file, which a table does not have.
      const shown = (row) => row.filter((cell, i) => i === 0 || typeof cell === 'number');
      all.push(
        rows
          .map((row) =>
            shown(row)
              .map((cell) => cell.toFixed?.(6) ?? cell)
              .join(),
          )
          .sort(),
      );
    }
    return all;
  }
  const demo = await inputOf(readFileSync('public/demo/treebank.conllu'));
  startCutting(demo, {});
  const part = await importPart((await nextPart()).part, {}, `c${files++}`, 0, RUN);
  const corpus = await run(part);
  const expected = await answers();

  const table = new FrameTable(1);
  for (const each of await loadAllAttestations(corpus.blocks)) {
    const conllu = writeConllu((await readerOf(each.block)).sentence(each.index));
    table.add({ ...each, count: 1, examples: [{ ...each, text: conllu, conllu }] });
  }
  const file = await store(table.rows().map(writeFrameRow).join('\n'));
  const { verbs } = await run(file);
  expect(file.problems).toEqual([]);
  expect(verbs).toEqual(corpus.verbs);
  expect(await answers()).toEqual(expected);
});

test('words are counted in the examples alone, and a number opens its sample', async () => {
  await run(await store(lines(GIVING, BARE)));
  expect((await figures({ report: 'fillers', verb: 'dát' })).map((row) => row.slice(0, 3))).toEqual(
    [
      ['#3', 'on', 2],
      ['#4', 'kniha', 2],
    ],
  );
  expect(
    await occurrencesBehind({ report: 'verbsByFrequency', corpus: '' }, `${files}`, 'dát', 1),
  ).toMatchObject({ places: [{ sentence: 'a' }, { sentence: 'b' }], total: 30_000_041 });
});

test('an assigned example is one occurrence, and assigning all takes the unseen ones too', async () => {
  const examples = [example('a'), example('b', { conllu: CONLLU.replace('knihu', 'knihy') })];
  const { blocks } = await run(await store(lines({ ...GIVING, examples }, BARE, BARE)));
  const all = await loadAttestations('dát', blocks);
  const errorsAfter = async (keys) => {
    const assignments = keys.map((id) => ({ id, to: 'parsing-error' }));
    return (await coverVerb(['dát'], [newEntry('dát', { assignments })])).errors;
  };
  expect(await errorsAfter([keyOfOccurrence(all[0])])).toBe(1);
  expect(await errorsAfter(keysToAssign(all.filter(hasSentence)))).toBe(30_000_001);
  expect(await errorsAfter(keysToAssign(all))).toBe(30_000_081);
});

test.each([
  [GIVING.examples, ['Dal mu knihu']],
  [undefined, []],
])('a draft follows the counts, not the number of rows (%#)', async (examples, texts) => {
  const slips = ['#4', 'v#6', 'na#6'].map((slot) => ({ verb: 'dát', frame: [slot], count: 3 }));
  await run(await store(lines({ ...GIVING, examples }, ...slips)));
  const [{ frames }] = await draftVerbs(['dát'], METHODS.combined, []);
  expect(frames.map(printNotation)).toEqual(['ACT(1;obl) ADDR(3;obl) PAT(4;obl)']);
  expect(frames[0].examples.map(({ text }) => text)).toEqual(texts);
});

test('the trees of examples, which may be a parser’s, are no gold', async () => {
  const { blocks } = await store(lines(GIVING));
  const { trees } = DEFAULT_SETTINGS;
  const request = { systems: [], filter: trees.filter, library: NO_USER_LIBRARY, trees };
  expect(await scoreBlock(blocks[0], request)).toEqual([]);
});

test.each([
  [{ conllu: CONLLU.replace('\t1\tobj', '\t9\tobj') }, 'Line 3 of its CoNLL-U: HEAD is 9'],
  [{ conllu: '' }, 'Its CoNLL-U has 0 sentences'],
  [{ conllu: CONLLU + CONLLU }, 'Its CoNLL-U has 2 sentences'],
  [{ conllu: CONLLU.replace('\t1\tobj', '\t_\tobj') }, 'Its CoNLL-U has no tree'],
  [{ word: 4 }, 'It names word 4, but the last word is 3'],
  [{ complements: [DATIVE, { ...OBJECT, word: 9 }] }, 'It names word 9'],
  [{ complements: [DATIVE] }, 'Its complements make #3, not #3 #4'],
])('an example with %j is skipped, and its row keeps its count', async (fields, cause) => {
  const file = await store(
    lines(BARE, { ...GIVING, examples: [example('a'), example('a', fields)] }),
  );
  expect(file).toMatchObject({ skipped: 1, problems: [{ line: 2, outcome: 'skipped' }] });
  expect(file.problems[0].cause).toContain(`Example 2 of dát: ${cause}`);
  expect((await run(file)).verbs[0].active).toBe(30_000_041);
});

test.each([
  ['{"verb":"dát","fra', 'The line is not one JSON object'],
  [lines({ ...BARE, count: -1 }), '"count" is missing or wrong'],
  [lines({ ...GIVING, count: 1 }), 'The row has more examples (2) than its count (1)'],
  [lines({ ...GIVING, examples: [example('a', { word: 0 })] }), 'Example 1: "word" is missing'],
])('the row %s refuses the table', async (row, cause) => {
  const text = `${lines(BARE)}\n${row}`;
  await expect(store(text)).rejects.toMatchObject({
    line: 3,
    message: expect.stringContaining(cause),
  });
  expect((await previewTable(await inputOf(text))).failure.line).toBe(3);
});
