import * as z from 'zod/mini';
import type { Bytes } from '../files/bytes';
import { ENTRIES } from '../dictionary/json';
import { HISTORY } from './history';
import { InputError } from '../problem';
import { TextSource } from '../files/text';
import { CORRECTION } from '../trees/corrections';
import { readVersioned } from '../syntax/versioned';

// A backup is lines of JSON: a header, `[table, row]` for each row, and a count that proves it whole.
const FORMAT = { format: 'ramec-backup', version: 3 };

const text = z.string();
const patch = z.looseObject({ path: z.array(text) });

/** What a row must have for the page to stand on it. */
const TABLES = {
  entries: z.unknown().check(z.refine((entry) => ENTRIES.safeParse([entry]).success)),
  grammars: z.object({ id: text, name: text, source: text }),
  corrections: CORRECTION,
  changes: z.object({
    id: z.int(),
    revision: z.int(),
    edits: z.array(z.object({ patches: z.array(patch) })),
  }),
  exchanged: z.object({ fingerprint: text }),
  ledgers: z.object({ kind: text, id: text, shared: z.object({ history: HISTORY }) }),
  preferences: z.object({ name: text }),
  reference: z.object({ id: text, lemma: text }),
  models: z.object({ name: text, text }),
  files: z.object({ id: text, name: text, blocks: z.array(text) }),
  blocks: z.object({
    id: text,
    block: z.object({ strings: text, words: z.instanceof(Uint32Array) }),
    tableRows: z.optional(text),
  }),
  outsideParses: z.object({ name: text, trees: z.instanceof(Map) }),
};

const HEADER = z.object({ project: text, version: z.int() });
type Header = z.infer<typeof HEADER>;

export type BackupTable = keyof typeof TABLES;
export type BackupRow = readonly [table: BackupTable, row: unknown];

export async function* writeBackup(
  project: string,
  rows: AsyncIterable<BackupRow>,
): AsyncIterable<string> {
  yield `${JSON.stringify({ ...FORMAT, project, time: new Date().toISOString() })}\n`;
  let count = 0;
  for await (const row of rows) {
    count++;
    yield `${JSON.stringify(row, encode).replace(/[\u0300-\u036f]/g, escape)}\n`;
  }
  yield `${JSON.stringify({ rows: count })}\n`;
}

/** Reading composes accents, and a backup must give back exactly what it was given. */
const escape = (accent: string) => `\\u0${accent.charCodeAt(0).toString(16)}`;

/** Hands over the rows, and returns the header only if the whole backup was good. */
export async function readBackup(
  bytes: Bytes,
  take: (rows: BackupRow[]) => Promise<void>,
): Promise<Header> {
  let header: Header | undefined;
  let [line, count, promised] = [0, 0, -1];
  // A row is as long as the user's work made it: merging a whole dictionary is one change.
  for await (const piece of new TextSource(bytes, 'utf-8', Infinity).pieces()) {
    const rows: BackupRow[] = [];
    for (const json of piece.replace(/\n$/, '').split('\n')) {
      line++;
      if (!json.trim()) continue;
      if (header === undefined) header = readHeader(json);
      else if (json.startsWith('{"rows":')) promised = parseInt(json.slice('{"rows":'.length));
      else rows.push(readRow(json, line));
    }
    count += rows.length;
    await take(rows);
  }
  if (header === undefined) throw new InputError('The file is empty.', 1);
  if (count !== promised)
    throw new InputError('The backup is not whole; it may be cut short.', line);
  return header;
}

function readHeader(json: string): Header {
  if (!json.includes(FORMAT.format)) throw new InputError("This is no backup of Ramec's.", 1);
  return readVersioned(json, FORMAT, 'backup', HEADER);
}

function readRow(json: string, line: number): BackupRow {
  try {
    const [table, row] = JSON.parse(json, decode) as BackupRow;
    TABLES[table].parse(row);
    return [table, row];
  } catch {
    throw new InputError('This row of the backup is damaged.', line);
  }
}

function encode(_: string, value: unknown): unknown {
  if (value instanceof Map) return { $map: [...value] };
  const isNumbers = value instanceof Uint16Array || value instanceof Uint32Array;
  return isNumbers ? { $numbers: value.join() } : value;
}

function decode(_: string, value: unknown): unknown {
  const { $map, $numbers } = (value ?? {}) as { $map?: [unknown, unknown][]; $numbers?: string };
  if ($map) return new Map($map);
  return $numbers === undefined ? value : new Uint32Array(JSON.parse(`[${$numbers}]`) as number[]);
}
