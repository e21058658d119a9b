import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileGrammar } from '../ax/compile/compile';
import { BlockReader } from '../corpus/block';
import { readBackup, writeBackup } from '../formats/project/backup';
import { readCorrections } from '../formats/trees/corrections';
import { printNotation } from '../lexicon/entries/notation';
import { grammarOfModel } from '../parsers/statistical/grammar';
import { language } from '../parsers/statistical/language';
import { readModel } from '../parsers/statistical/model';
import { NO_USER_LIBRARY, openLibrary } from '../pipeline/library';
import { olderCorrectionIdOf } from '../review/correction';
import { chunked } from '../testing/bytes';
import { sentence as sentenceOf } from '../testing/sentences';
import { restore, rowsToBackUp } from './backup';
import { openCurrentVersion, openDatabase } from './database';
import { listProjects } from './projects';
import { occurrencesOfRow } from '../pipeline/table-rows';

// Each fixture is what a released Ramec wrote. They are never edited: a new version adds its own.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

async function expectWhole(db) {
  await openCurrentVersion(db);
  const [entry] = await db.entries.toArray();
  expect(entry).toMatchObject({ lemma: 'dát', frames: [{ gloss: 'darovat', status: 'written' }] });
  expect(printNotation(entry.frames[0])).toBe('ACT(1;obl) ADDR(3;obl) PAT(4;obl)');
  expect(await db.changes.where('rowIds').equals(entry.id).count()).toBe(3);
  expect(await db.exchanged.count()).toBe(1);
  expect(await db.models.count()).toBe(1);
  expect(await db.preferences.get('spelling')).toMatchObject({ value: 'vallex' });

  const [{ source }] = await db.grammars.toArray();
  expect(compileGrammar('', source, openLibrary(NO_USER_LIBRARY)).diagnostics).toEqual([]);
  const [file] = await db.files.toArray();
  const sentence = new BlockReader((await db.blocks.get(file.blocks[0])).block).sentence(0);
  expect(await db.corrections.get(olderCorrectionIdOf(sentence))).toMatchObject({
    text: 'Soud dal firmě poslední šanci.',
    verdict: 'corrected',
  });
}

test.each([1, 2])(
  'a backup of version %i restores whole, and backs up again to the same rows',
  async (n) => {
    const db = openDatabase((await restore(chunked(fixture(`backup-${n}.jsonl`)))).id);
    await expectWhole(db);
    const lines = [];
    for await (const line of writeBackup('again', rowsToBackUp(db, true))) lines.push(line);
    expect(lines.slice(1).join('')).toBe(fixture(`backup-${n}.jsonl`).replace(/.*\n/, ''));
  },
);

/** As the released version left it, with the rows of that backup. */
async function releasedDatabase(n, backup) {
  const { version, stores } = JSON.parse(fixture(`database-${n}.json`));
  const rows = [];
  await readBackup(chunked(fixture(backup)), async (some) => void rows.push(...some));
  const request = indexedDB.open(backup, version);
  request.onupgradeneeded = () => {
    for (const { name, indexes, ...options } of stores) {
      const store = request.result.createObjectStore(name, options);
      for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
      for (const [table, row] of rows) if (table === name) store.put(row);
    }
  };
  await new Promise((resolve) => (request.onsuccess = resolve));
  request.result.close();
  return openDatabase(backup);
}

const restored = async (backup) => openDatabase((await restore(chunked(fixture(backup)))).id);

test.each([1, 2])('a database of version %i opens whole', async (n) => {
  await expectWhole(await releasedDatabase(n, `backup-${n}.jsonl`));
});

test.each([
  ['backup', 2, 'backup-2-partners.jsonl'],
  ['database', 2, 'backup-2-partners.jsonl'],
  ['backup', 3, 'backup-3.jsonl'],
  ['database', 3, 'backup-3.jsonl'],
])('in a %s of version %i, units of VALLEX are a lexeme’s', async (kind, n, backup) => {
  const db = await (kind === 'backup' ? restored(backup) : releasedDatabase(n, backup));
  const rows = fixture(backup)
    .trim()
    .split('\n')
    .slice(1, -1)
    .map((line) => JSON.parse(line));
  for (const table of ['entries', 'reference']) {
    const stored = rows.flatMap(([name, row]) => (name === table ? row : []));
    const lexemeOf = ({ lemma }) => (lemma === 'zůstat' ? undefined : 'vracet, vrátit');
    expect(stored).toHaveLength(3);
    expect(await db.table(table).toArray()).toEqual(
      stored.map((row) => ({ ...row, lexeme: lexemeOf(row) })),
    );
  }
});

test('a frame table of version 2 keeps its counts and examples', async () => {
  const db = openDatabase((await restore(chunked(fixture('backup-2.jsonl')))).id);
  const row = await db.blocks.get('c-table/0');
  const sentences = new BlockReader(row.block).all();
  const rows = JSON.parse(row.tableRows);
  expect(rows.flatMap((each) => occurrencesOfRow(each, row.id, sentences))).toMatchObject([
    { verb: 'dát', frame: ['#1', '#3', '#4'], weight: 12408, index: 0, word: 1 },
    { verb: 'dát', frame: ['#1'], passive: true, weight: 7, length: 0 },
  ]);
  expect(new BlockReader(row.block).sentence(0).words[1].form).toBe('dal');
});

async function modelOfVersion(n) {
  if (n > 1) return { name: 'model', text: fixture(`model-${n}.json`) };
  const db = openDatabase((await restore(chunked(fixture('backup-1.jsonl')))).id);
  return (await db.models.toArray())[0];
}

test.each([1, 2])('a model of version %i still parses as it was taught', async (n) => {
  const { name, text } = await modelOfVersion(n);
  const resources = openLibrary(NO_USER_LIBRARY, async () => new TextEncoder().encode(text));
  const { parser } = await language.compile('', grammarOfModel(name, readModel(text)), resources);
  // Upside down, which the guiding grammar would never give.
  expect(parser.parse(sentenceOf('Pes/pes/NNMS1 spí/spát/VB-S---3P-AA')).trees[0]).toMatchObject({
    relations: ['root', 'acl'],
  });
});

test('corrections of version 1 are read', () => {
  expect(readCorrections(fixture('corrections-1.json'))[0].words[0]).toEqual({
    id: '1',
    head: 2,
    relation: 'obl',
  });
});

test.each([
  ['"version":1', '"version":4', 1, /Update Ramec/],
  ['"lemma":"dát"', '"lemma":7', 2, /damaged/],
  [/\["grammars".*\n/, '', expect.any(Number), /not whole/],
])('a backup with %s as %j is refused, and leaves no project', async (good, bad, line, cause) => {
  const before = await listProjects();
  await expect(
    restore(chunked(fixture('backup-1.jsonl').replace(good, bad))),
  ).rejects.toMatchObject({ line, message: expect.stringMatching(cause) });
  expect(await listProjects()).toEqual(before);
});
