import { Dexie, type Table, type Transaction } from 'dexie';
import type { Exchanged } from '../lexicon/entries/ancestry';
import type { Entry } from '../lexicon/entries/entry';
import { withLexemesFound } from '../lexicon/entries/lexeme';
import type { VerbRow } from '../pipeline/verb-shares';
import { PROJECT_ID } from './projects';
import type {
  BlockFrames,
  BlockOutcomes,
  BlockRow,
  BlockVerdicts,
  Change,
  CorpusFile,
  LedgerRow,
  ModelRow,
  OutsideParse,
  PreferenceRow,
  Summary,
  WorkRows,
} from './rows';

type WorkTables = { readonly [Name in keyof WorkRows]: Table<WorkRows[Name], string> };

interface Tables extends WorkTables {
  readonly changes: Table<Change, number, Omit<Change, 'id'>>;
  readonly exchanged: Table<Exchanged, number>;
  readonly ledgers: Table<LedgerRow, [kind: string, id: string]>;
  readonly reference: Table<Entry, string>;
  readonly preferences: Table<PreferenceRow, string>;
  readonly models: Table<ModelRow, string>;
  readonly files: Table<CorpusFile, string>;
  readonly blocks: Table<BlockRow, string>;
  readonly verdicts: Table<BlockVerdicts, [block: string, key: string]>;
  readonly outsideParses: Table<OutsideParse, string>;
  readonly blockOutcomes: Table<BlockOutcomes, [block: string, key: string]>;
  readonly blockFrames: Table<BlockFrames, [block: string, key: string]>;
  readonly verbs: Table<VerbRow, string>;
  readonly summaries: Table<Summary, string>;
}

export type Database = Dexie & Tables;

export function openDatabase(name: string): Database {
  // Chromium only waits for the disk when asked to, and an edit shown as saved must be saved.
  const db = new Dexie(name, { chromeTransactionDurability: 'strict', cache: 'disabled' });
  // A released version is never edited. A change is a new version with an upgrade and a fixture.
  db.version(1).stores({
    // Human work, which nothing can recompute.
    entries: 'id',
    grammars: 'id',
    corrections: 'id',
    changes: '++id, &revision, *rowIds, [topic+state+id]',
    exchanged: '++',
    preferences: 'name',
    // Trained on trees that may be gone since.
    models: 'name',
    // Read from the user's files.
    reference: 'id, lemma',
    files: 'id',
    blocks: 'id',
    outsideParses: 'name',
    // Derived from those, and safe to lose.
    verdicts: '[block+key]',
    blockOutcomes: '[block+key]',
    blockFrames: '[block+key]',
    verbs: 'verb',
    summaries: 'id',
  });
  // Blocks may hold a frame table's rows, whose examples version 1 would count as a corpus, and verbs' rows are bytes.
  db.version(2).stores({});
  // Entries may be joined in lexemes, whose copies of a unit version 2 would edit apart.
  // Ledgers take over from `exchanged`, which is only read from here on.
  db.version(3)
    .stores({ ledgers: '[kind+id]' })
    .upgrade((upgrading) => joinLexemes(upgrading));

  return db as Database;
}

/** Before version 3, an imported unit of VALLEX was a frame under each of its lemmas, and no more. */
export async function joinLexemes(tables: Pick<Transaction, 'table'>): Promise<void> {
  for (const name of ['entries', 'reference']) {
    const table = tables.table<Entry>(name);
    const entries = withLexemesFound(await table.toArray());
    await table.bulkPut(entries.filter(({ lexeme }) => lexeme !== undefined));
  }
}

export const db = openDatabase(PROJECT_ID);

/** Dexie would open a newer database as if it knew it, and old code could then damage new data. */
export async function openCurrentVersion(database = db): Promise<void> {
  await database.open();
  // IndexedDB's version is ten times Dexie's.
  if (Math.floor(database.backendDB().version / 10) <= database.verno) return;
  database.close();
  throw new Error('A newer Ramec has opened it. Update Ramec to go on; nothing is lost.');
}

/** Another tab wants to upgrade or delete the database. This one lets go for good, and says so. */
export function onSuperseded(tell: (by: 'upgrade' | 'deletion') => void): void {
  db.on('versionchange', ({ newVersion }) => {
    db.close();
    tell(newVersion ? 'upgrade' : 'deletion');
    return false;
  });
}

/** Why storing failed, in the user's terms. A full quota may come wrapped in another error. */
export function describeStorageError(error: unknown): string {
  const { name, message, inner } = error as Error & { inner?: Error };
  if ([name, inner?.name].includes('QuotaExceededError')) {
    return "The browser's storage is full. Remove a corpus file or free some disk space.";
  }
  if (name === 'MissingAPIError' || inner?.name === 'SecurityError') {
    return 'The browser does not let this site store data. Allow that, or leave private browsing.';
  }
  return message || String(error);
}
