import * as z from 'zod/mini';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import {
  ASPECTS,
  ATTRIBUTES,
  PARTS_OF_SPEECH,
  SLOT_TYPES,
  STATUSES,
  type Entry,
} from '../../lexicon/entries/entry';
import { withLexemesFound } from '../../lexicon/entries/lexeme';
import { orderIn } from '../../lexicon/entries/order';
import { canonical } from '../../sharing/field';
import { ledgerOf, type Ledger } from '../../sharing/ledger';
import { HISTORY } from '../project/history';
import { readVersioned } from '../syntax/versioned';

export const DICTIONARY_FORMAT = 'ramec-dictionary';
const DICTIONARY_VERSION = 2;

/** Keys in this order wherever they occur, so that a file diffs well however it was edited. */
const KEYS =
  `format version language entries id lemma reflexive homograph partOfSpeech aspect partners lexeme gloss
  idiom functor type forms alternative slots ${ATTRIBUTES.join(' ')} rules time text source file sentence word to examples notes
  status author comments frames assignments ancestry`.split(/\s+/);

/** Ramec's own format, which loses nothing. A `ledger` must be that of these entries. */
export function writeJson(
  entries: readonly Entry[],
  language = DEFAULT_LANGUAGE,
  ledger?: Ledger<Entry>,
): string {
  const dictionary = {
    format: DICTIONARY_FORMAT,
    version: DICTIONARY_VERSION,
    language: language.code,
    entries: entries.toSorted(orderIn(language)),
  };
  const text = JSON.stringify(dictionary, KEYS, 2);
  if (!ledger) return `${text}\n`;
  // It is for Ramec and not for reading, so an entry's takes one line.
  const lines = [...ledger.values()]
    .filter(({ history }) => Object.keys(history).length > 0)
    .map(({ id, history }) => `\n    ${JSON.stringify(id)}: ${canonical(history)}`)
    .sort();
  return `${text.slice(0, -2)},\n  "history": {${lines.join()}${lines.length > 0 ? '\n  ' : ''}}\n}\n`;
}

const name = z.string().check(z.minLength(1));
const text = z._default(z.string(), '');
/** Empty is the same as absent. */
const filled = z.optional(
  z.pipe(
    z.string(),
    z.transform((value) => value || undefined),
  ),
);
const listOf = <T extends z.ZodMiniType>(item: T) => z._default(z.array(item), () => []);
const identified = <T extends z.ZodMiniType<{ id: string }>>(item: T) =>
  z._default(
    z
      .array(item)
      .check(
        z.refine(
          (items) => new Set(items.map(({ id }) => id)).size === items.length,
          'has two items with the same id',
        ),
      ),
    () => [],
  );

const source = z.optional(
  z.strictObject({ file: z.string(), sentence: z.string(), word: z.int() }),
);

// Strict, so that a misspelt field is an error and not a silent loss.
const frame = z.strictObject({
  id: name,
  gloss: text,
  idiom: z._default(z.boolean(), false),
  slots: listOf(
    z.strictObject({
      functor: name,
      type: z.enum(SLOT_TYPES),
      forms: listOf(z.string()),
      alternative: z.optional(z.literal(true)),
    }),
  ),
  examples: identified(
    z.strictObject({
      id: name,
      text,
      source,
    }),
  ),
  ...Object.fromEntries(ATTRIBUTES.map((attribute) => [attribute, filled])),
  rules: z.optional(z.array(name)),
  notes: text,
  status: z._default(z.enum(STATUSES), 'written'),
  author: text,
  comments: identified(z.strictObject({ id: name, author: text, time: z.number(), text })),
});

export const ENTRIES = identified(
  z.strictObject({
    id: name,
    lemma: name,
    reflexive: z._default(z.string().check(z.regex(/^\S*$/)), ''),
    homograph: z._default(z.int().check(z.gte(0)), 0),
    partOfSpeech: z._default(z.enum(PARTS_OF_SPEECH), 'verb'),
    aspect: z._default(z.enum(ASPECTS), ''),
    partners: listOf(z.string()),
    lexeme: filled,
    notes: text,
    frames: identified(frame),
    assignments: identified(
      z.strictObject({ id: name, to: name, text: z.optional(z.string()), source }),
    ),
    ancestry: listOf(z.string()),
  }),
);

export function readJson(json: string): { entries: Entry[]; ledger?: Ledger<Entry> } {
  const envelope = { format: DICTIONARY_FORMAT, version: DICTIONARY_VERSION };
  const schema = z.object({
    version: z.int(),
    entries: ENTRIES,
    history: z.optional(z.record(z.string(), HISTORY)),
  });
  const { version, entries, history } = readVersioned(json, envelope, 'dictionary', schema);
  if (!history) return { entries: version < 2 ? withLexemesFound(entries) : entries };
  const histories = new Map(Object.entries(history));
  const deleted = [...histories].map(([id, own]) => ({ id, history: own }));
  const kept = entries.map((row) => ({ id: row.id, row, history: histories.get(row.id) ?? {} }));
  return { entries, ledger: ledgerOf([...deleted, ...kept]) };
}
