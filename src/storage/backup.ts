import { groupBy } from '../common/collections';
import type { Bytes } from '../formats/files/bytes';
import { readBackup, type BackupRow, type BackupTable } from '../formats/project/backup';
import { newId } from '../lexicon/entries/entry';
import { joinLexemes, openDatabase, type Database } from './database';
import { DEVICE_PREFERENCES } from './preferences';
import { listProjects, saveProject, type Project } from './projects';

const WORK: BackupTable[] = [
  'entries',
  'grammars',
  'corrections',
  'changes',
  'exchanged',
  'ledgers',
  'preferences',
  'reference',
  'models',
];
const CORPUS: BackupTable[] = ['files', 'outsideParses'];

/** All that cannot be recomputed, as it was at one moment. */
export async function* rowsToBackUp(db: Database, withCorpus: boolean): AsyncIterable<BackupRow> {
  const names = withCorpus ? [...WORK, ...CORPUS] : WORK;
  const tables = await db.transaction('r', names, () =>
    Promise.all(names.map((name) => db.table<object>(name).toArray())),
  );
  for (const [i, name] of names.entries()) {
    for (const row of tables[i]!) {
      if (name === 'preferences' && 'name' in row && DEVICE_PREFERENCES.includes(String(row.name)))
        continue;
      yield [name, row];
      // Blocks never change, so they can be read one at a time, outside the transaction.
      for (const id of name === 'files' && 'blocks' in row ? (row.blocks as string[]) : []) {
        yield ['blocks', await db.blocks.get(id)];
      }
    }
  }
}

/** Always into a new project, which is listed only once it is whole. Nothing is overwritten. */
export async function restore(bytes: Bytes): Promise<Project> {
  const db = openDatabase(newId('ramec'));
  try {
    const { project: name, version } = await readBackup(bytes, async (rows) => {
      for (const [table, group] of groupBy(rows, ([each]) => each)) {
        await db.table(table).bulkPut(group.map(([, row]) => row));
      }
    });
    if (version < 3) await joinLexemes(db);
    const isTaken = (await listProjects()).some((other) => other.name === name);
    const project = { id: db.name, name: isTaken ? `${name}, restored` : name };
    await saveProject(project);
    db.close();
    return project;
  } catch (error) {
    await db.delete();
    throw error;
  }
}
