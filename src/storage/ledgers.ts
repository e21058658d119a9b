import { groupBy } from '../common/collections';
import { ancestorsIn } from '../lexicon/entries/ancestry';
import type { Entry } from '../lexicon/entries/entry';
import { ledgerOf, type Ledger } from '../sharing/ledger';
import { withRow, type SharedRow } from '../sharing/shared-row';
import { byKind, KINDS, SHAPES, type Ledgers } from '../sharing/team-work';
import { db } from './database';
import type { LedgerRow } from './rows';

/** In a transaction, these are the tables that loading needs. */
export const LEDGER_TABLES = ['ledgers', 'exchanged', 'entries'];

export async function loadLedgers(): Promise<Ledgers> {
  const rows = groupBy(await db.ledgers.toArray(), ({ kind }) => kind);
  const ledgers = byKind<Ledgers>((kind) =>
    ledgerOf((rows.get(kind) ?? []).map(({ shared }) => shared)),
  );
  return { ...ledgers, entries: new Map([...(await olderExchanges()), ...ledgers.entries]) };
}

/** What version 0.2 sent and took in, as the history of those entries. */
async function olderExchanges(): Promise<Ledger<Entry>> {
  const archive = await db.exchanged.toArray();
  const ledger = new Map<string, SharedRow<Entry>>();
  for (const entry of archive.length > 0 ? ancestorsIn(archive, await db.entries.toArray()) : []) {
    ledger.set(
      entry.id,
      withRow(SHAPES.entries, ledger.get(entry.id) ?? { id: entry.id, history: {} }, entry, ''),
    );
  }
  return ledger;
}

/** Writes the rows that are not the very ones of `before`. */
export async function saveLedgers(before: Ledgers, after: Ledgers): Promise<void> {
  const rows = KINDS.flatMap((kind) =>
    [...after[kind].values()].flatMap((shared): LedgerRow | [] =>
      shared === before[kind].get(shared.id) ? [] : { kind, id: shared.id, shared },
    ),
  );
  await db.ledgers.bulkPut(rows);
}

export async function rememberEntries(rows: readonly SharedRow<Entry>[]): Promise<void> {
  await db.ledgers.bulkPut(rows.map((shared) => ({ kind: 'entries', id: shared.id, shared })));
}

/** A ledger is read, worked on and written back, which two tabs must not do at once. */
export function holdingLedgers<T>(task: () => Promise<T>): Promise<T> {
  return 'locks' in navigator ? navigator.locks.request(`ledgers of ${db.name}`, task) : task();
}
