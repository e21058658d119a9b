import type { Language } from '../../languages/language';
import { DEFAULT_LANGUAGE, languageOf } from '../../languages/registry';
import { withReflexiveParted, type Entry } from '../../lexicon/entries/entry';
import type { Ledger } from '../../sharing/ledger';
import type { Bytes } from '../files/bytes';
import { InputError } from '../problem';
import { findHeader } from '../syntax/table';
import { readText } from '../files/text';
import { languageInComment, languageInField } from './declared-language';
import { writeHtml } from './html';
import { DICTIONARY_FORMAT, readJson, writeJson } from './json';
import { describeLosses, inFrames, WORK_LOSSES, type Loss } from './losses';
import { readPdtVallexJson } from './pdt-vallex/pdt-vallex-json';
import { readPdtVallex } from './pdt-vallex/pdt-vallex-reader';
import { PDT_VALLEX_LOSSES, writePdtVallex } from './pdt-vallex/pdt-vallex-writer';
import { languageOfTsv, readTsv, REQUIRED_COLUMNS, writeTsv } from './tsv';
import { readVallex, UNFINISHED_UNITS } from './vallex/vallex-text-reader';
import { writeVallex } from './vallex/vallex-text-writer';
import { readVallexXml } from './vallex/vallex-xml';

interface DictionaryFormat {
  readonly label: string;
  readonly extension: string;
  readonly mediaType: string;
  readonly write: (
    entries: readonly Entry[],
    language?: Language,
    ledger?: Ledger<Entry>,
  ) => string;
  /** What the format cannot carry of these entries, a sentence for each kind. */
  readonly losses: (entries: readonly Entry[]) => string[];
}

function format(
  label: string,
  extension: string,
  mediaType: string,
  write: DictionaryFormat['write'],
  losses: readonly Loss[],
): DictionaryFormat {
  return {
    label,
    extension,
    mediaType,
    write,
    losses: (entries) => describeLosses(losses, entries),
  };
}

const HTML_LOSSES: readonly Loss[] = [
  ...WORK_LOSSES,
  ['Authors are left out', inFrames(({ author }) => author !== '')],
  [
    'Accepted frames are not told from written ones',
    inFrames(({ status }) => status === 'accepted'),
  ],
];

/** The formats that can be written. */
export const DICTIONARY_FORMATS = {
  json: format('Ramec JSON', 'json', 'application/json', writeJson, []),
  tsv: format('Table (TSV)', 'tsv', 'text/tab-separated-values', writeTsv, WORK_LOSSES),
  vallex: format('VALLEX text', 'txt', 'text/plain', writeVallex, WORK_LOSSES),
  'pdt-vallex': format(
    'PDT-Vallex XML',
    'xml',
    'application/xml',
    writePdtVallex,
    PDT_VALLEX_LOSSES,
  ),
  html: format('Web page', 'html', 'text/html', writeHtml, HTML_LOSSES),
};
export type DictionaryFormatName = keyof typeof DICTIONARY_FORMATS;

interface Reader {
  readonly label: string;
  readonly recognises: (text: string) => boolean;
  readonly read: (text: string) => Entry[];
  /** The code that the file declares. */
  readonly languageOf?: (text: string) => string | undefined;
}

const isJson = (text: string) => /^\s*\{/.test(text);
const isXml = (text: string) => /^\s*</.test(text);

/** The formats that can be read, in the order that they are tried. */
export const DICTIONARY_READERS = {
  json: {
    label: 'Ramec JSON',
    recognises: (text) => isJson(text) && text.includes(`"${DICTIONARY_FORMAT}"`),
    read: (text) => readJson(text).entries,
    languageOf: languageInField,
  },
  'pdt-vallex-json': {
    label: 'PDT-Vallex JSON',
    recognises: (text) => isJson(text) && /-\d+"\s*:/.test(text),
    read: readPdtVallexJson,
  },
  'pdt-vallex': {
    label: 'PDT-Vallex XML',
    recognises: (text) => isXml(text) && /<valency_lexicon[\s>]/.test(text),
    read: readPdtVallex,
    languageOf: languageInComment,
  },
  'vallex-xml': {
    label: 'VALLEX XML',
    recognises: (text) => isXml(text) && /<lexeme[\s>]/.test(text),
    read: readVallexXml,
  },
  vallex: {
    label: 'VALLEX text',
    recognises: (text) =>
      text
        .split('\n', 200)
        .find((line) => /^\s*[^\s#]/.test(line))
        ?.trim()
        .startsWith('*') ?? false,
    read: readVallex,
    languageOf: languageInComment,
  },
  tsv: {
    label: 'Table (TSV or CSV)',
    recognises: (text) => findHeader(text, REQUIRED_COLUMNS) !== undefined,
    read: readTsv,
    languageOf: languageOfTsv,
  },
} satisfies Record<string, Reader>;
export type DictionaryReaderName = keyof typeof DICTIONARY_READERS;

export interface DictionaryFile {
  readonly format: DictionaryReaderName;
  readonly entries: Entry[];
  /** If the file has the entries' history. */
  readonly ledger?: Ledger<Entry> | undefined;
  /** What the reader kept in another way than it was written. */
  readonly notes?: readonly string[];
  /** Its code, if the file says. */
  readonly language: string | undefined;
}

function detectDictionaryFormat(text: string): DictionaryReaderName {
  const names = Object.keys(DICTIONARY_READERS) as DictionaryReaderName[];
  const found = names.find((name) => DICTIONARY_READERS[name].recognises(text));
  if (found) return found;
  if (!text.trim()) throw new InputError('The file is empty.', 1);
  const advice = /^\s*<!doctype html/i.test(text)
    ? 'A web page is for reading only; bring the JSON that it was made from.'
    : 'It reads its own JSON, PDT-Vallex, VALLEX, and tables with the columns lemma and frame.';
  throw new InputError(`This is no dictionary that Ramec can read. ${advice}`, 1);
}

/**
 * All of it or an `InputError`: half a dictionary would merge as if the rest had been deleted.
 * It is taken to be in the `expected` language unless it names another.
 */
export function parseDictionary(
  text: string,
  format = detectDictionaryFormat(text),
  expected = DEFAULT_LANGUAGE,
): DictionaryFile {
  const reader: Reader = DICTIONARY_READERS[format];
  if (format === 'json') return { format, ...readJson(text), language: languageInField(text) };
  const [entries, language] = [reader.read(text), reader.languageOf?.(text)];
  const own = language && language !== expected.code ? languageOf(language) : expected;
  const notes = describeLosses([UNFINISHED_UNITS], entries);
  return {
    format,
    entries: entries.map((entry) => withReflexiveParted(entry, own)),
    language,
    ...(notes.length > 0 && { notes }),
  };
}

export async function readDictionary(
  bytes: Bytes,
  format?: DictionaryReaderName,
  expected?: Language,
): Promise<DictionaryFile> {
  return parseDictionary(await readText(bytes), format, expected);
}

/** The entries as they would come back from this format, so that what it drops is not taken for an edit. */
export function asCarriedBy(
  format: DictionaryReaderName,
  entries: readonly Entry[],
  language?: Language,
): readonly Entry[] {
  if (entries.length === 0 || format === 'json') return entries;
  const name =
    format === 'pdt-vallex-json' ? 'pdt-vallex' : format === 'vallex-xml' ? 'vallex' : format;
  try {
    return parseDictionary(DICTIONARY_FORMATS[name].write(entries, language), name, language)
      .entries;
  } catch (error) {
    // Then the file cannot have been made of them.
    if (error instanceof InputError) return entries;
    throw error;
  }
}
