import * as z from 'zod/mini';
import {
  ASPECTS,
  PARTS_OF_SPEECH,
  REFLEXIVES,
  SLOT_TYPES,
  STATUSES,
  type Entry,
} from '../../lexicon/entry';
import { compareEntries } from '../../lexicon/order';
import { InputError } from '../problem';
import { lineOfString, parseJson } from './json-text';

export const DICTIONARY_FORMAT = 'ramec-dictionary';
export const DICTIONARY_VERSION = 1;

/** Keys in this order wherever they occur, so that a file diffs well however it was edited. */
const KEYS = `format version entries id lemma reflexive homograph partOfSpeech aspect partners gloss
  idiom functor type forms alternative slots time text source file sentence word to examples notes
  status author comments frames assignments ancestry`.split(/\s+/);

/** Ramec's own format, which loses nothing. */
export function writeJson(entries: readonly Entry[]): string {
  const dictionary = {
    format: DICTIONARY_FORMAT,
    version: DICTIONARY_VERSION,
    entries: entries.toSorted(compareEntries),
  };
  return `${JSON.stringify(dictionary, KEYS, 2)}\n`;
}

const name = z.string().check(z.minLength(1));
const text = z._default(z.string(), '');
const listOf = <T extends z.ZodMiniType>(item: T) => z._default(z.array(item), () => []);
const identified = <T extends z.ZodMiniType<{ id: string }>>(item: T) =>
  z._default(
    z
      .array(item)
      .check(z.refine((items) => new Set(items.map(({ id }) => id)).size === items.length)),
    () => [],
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
      source: z.optional(z.strictObject({ file: z.string(), sentence: z.string(), word: z.int() })),
    }),
  ),
  notes: text,
  status: z._default(z.enum(STATUSES), 'written'),
  author: text,
  comments: identified(z.strictObject({ id: name, author: text, time: z.number(), text })),
});

const entryList = identified(
  z.strictObject({
    id: name,
    lemma: name,
    reflexive: z._default(z.enum(REFLEXIVES), ''),
    homograph: z._default(z.int().check(z.gte(0)), 0),
    partOfSpeech: z._default(z.enum(PARTS_OF_SPEECH), 'verb'),
    aspect: z._default(z.enum(ASPECTS), ''),
    partners: listOf(z.string()),
    notes: text,
    frames: identified(frame),
    assignments: identified(z.strictObject({ id: name, to: name })),
    ancestry: listOf(z.string()),
  }),
);

const envelope = z.object({
  format: z.literal(DICTIONARY_FORMAT),
  version: z.int().check(z.gte(1)),
  entries: z.array(z.unknown()),
});

export function readJson(source: string): Entry[] {
  const data = parseJson(source);
  const version = z.object({ version: z.number() }).safeParse(data).data?.version ?? 0;
  if (version > DICTIONARY_VERSION) {
    throw new InputError(
      `This dictionary is in version ${version} of the format, and this Ramec reads up to version ${DICTIONARY_VERSION}. Update Ramec to open it.`,
      lineOfString(source, 'version'),
    );
  }
  const entries = envelope.safeParse(data).data?.entries;
  if (!entries)
    throw new InputError('A Ramec dictionary has a format, a version and a list of entries.', 1);
  const result = entryList.safeParse(entries);
  if (result.success) return result.data;

  const issue = result.error.issues[0]!;
  let [value, id]: [unknown, string] = [entries, 'entries'];
  for (const step of issue.path) {
    value = (value as Record<PropertyKey, unknown> | undefined)?.[step];
    id = z.object({ id: name }).safeParse(value).data?.id ?? id;
  }
  const path = issue.path.map((step) =>
    typeof step === 'number' ? `[${step}]` : `.${String(step)}`,
  );
  throw new InputError(`entries${path.join('')} ${complaintOf(issue)}.`, lineOfString(source, id));
}

function complaintOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return `must be of the type ${issue.expected}`;
  if (issue.code === 'invalid_value') return `must be one of ${JSON.stringify(issue.values)}`;
  if (issue.code === 'unrecognized_keys') return `has the unknown field ${issue.keys.join(', ')}`;
  return issue.code === 'custom' ? 'has two items with the same id' : 'is empty or out of range';
}
