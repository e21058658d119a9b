import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { writeBackup } from '../formats/project/backup';
import { newEntry, newFrame } from '../lexicon/entries/entry';
import { diff } from '../lexicon/editing/patch';
import { restore, rowsToBackUp } from './backup';
import { db, openDatabase } from './database';
import { historyOfRows, lastRevision, loadWork, saveAction, takeStep } from './work';

const entry = newEntry('dát', { frames: [newFrame({ gloss: 'give' })] });
const stored = () => db.entries.get(entry.id);

function save(before, after, fields = {}) {
  const edits = [{ rowId: entry.id, patches: diff(before, after) }];
  return saveAction({
    topic: 'entries',
    label: 'edit',
    author: '',
    time: 0,
    isTyping: false,
    edits,
    ...fields,
  });
}

beforeEach(async () => {
  await Promise.all(db.tables.map((table) => table.clear()));
  await save(undefined, entry);
});

test('undo restores exactly, and redo does it again', async () => {
  await save(entry, undefined);
  await takeStep('entries', 'undo');
  expect(await stored()).toEqual(entry);
  await takeStep('entries', 'undo');
  expect(await stored()).toBeUndefined();
  expect(await takeStep('entries', 'undo')).toBeUndefined();
  await takeStep('entries', 'redo');
  expect(await stored()).toEqual(entry);
});

test('a new edit ends redo, but the undone change stays in the history', async () => {
  await save(entry, { ...entry, notes: 'a' });
  await takeStep('entries', 'undo');
  await save(entry, { ...entry, aspect: 'pf' });
  expect(await takeStep('entries', 'redo')).toBeUndefined();
  expect((await historyOfRows([entry.id])).map(({ state }) => state)).toEqual([
    'done',
    'abandoned',
    'done',
  ]);
});

test('keystrokes in one field are one step, until a pause', async () => {
  const noted = (notes) => ({ ...entry, notes });
  await save(entry, noted('a'), { isTyping: true, time: 1 });
  await save(noted('a'), noted('ab'), { isTyping: true, time: 2 });
  await save(noted('ab'), noted('abc'), { isTyping: true, time: 60_000 });
  await takeStep('entries', 'undo');
  expect((await stored()).notes).toBe('ab');
  await takeStep('entries', 'undo');
  expect(await stored()).toEqual(entry);
});

test('a first keystroke that changes more is still one step with the next', async () => {
  const first = { ...entry, notes: 'a', aspect: 'pf' };
  await save(entry, first, { isTyping: true });
  await save(first, { ...first, notes: 'ab' }, { isTyping: true });
  await takeStep('entries', 'undo');
  expect(await stored()).toEqual(entry);
  await takeStep('entries', 'redo');
  expect(await stored()).toEqual({ ...first, notes: 'ab' });
});

test('edits made from the same old version both survive, and a tab can catch up', async () => {
  const seen = await lastRevision();
  await save(entry, { ...entry, notes: 'mine' });
  await save(entry, { ...entry, aspect: 'pf' });
  const { rows, revision } = await loadWork(seen);
  expect(rows.at(-1)).toEqual(['entries', entry.id, { ...entry, notes: 'mine', aspect: 'pf' }]);
  expect((await loadWork(revision)).rows).toEqual([]);
});

test('a change of any size comes back from a backup', async () => {
  const notes = 'x'.repeat(9_000_000);
  await save({ ...entry, notes }, { ...entry, notes: `${notes}y` });
  async function* file() {
    for await (const line of writeBackup('large', rowsToBackUp(db, false)))
      for (let at = 0; at < line.length; at += 1 << 20)
        yield Buffer.from(line.slice(at, at + (1 << 20)));
  }
  const restored = openDatabase((await restore(file())).id);
  expect(await restored.changes.count()).toBe(2);
});

test('typing a new comment is one step of undo', async () => {
  const commented = (text) => ({
    ...entry,
    frames: [{ ...entry.frames[0], comments: [{ id: 'c', author: '', time: 0, text }] }],
  });
  await save(entry, commented('w'), { isTyping: true });
  await save(commented('w'), commented('why'), { isTyping: true });
  await takeStep('entries', 'undo');
  expect(await stored()).toEqual(entry);
  await takeStep('entries', 'redo');
  expect(await stored()).toEqual(commented('why'));
});
