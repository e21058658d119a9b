import type { TagsetName } from '../../corpus/tagsets/tagset';
import type { LanguageChoice } from '../../languages/language';
import { ByteQueue } from '../files/byte-queue';
import type { Bytes } from '../files/bytes';
import { conllu } from './conll/conllu-reader';
import { checkColumns, type ColumnRole } from './columns/roles';
import { conll2009, conlluPlus, conllx } from './conll/conllx-reader';
import type { Batch, CorpusFormat, Layout, ReadOptions, Sample } from './corpus-format';
import { csts } from './markup/csts-reader';
import type { Encoding } from '../files/encoding';
import { kontext } from './columns/kontext-reader';
import { morphoditaVertical, morphoditaXml } from './morphodita-reader';
import { openCorpora } from './markup/opencorpora-reader';
import { plainText } from './plain-text-reader';
import { readPmlHead } from './pml/pml-groups';
import { InputError, type Problem } from '../problem';
import { TextSource } from '../files/text';
import { characterStart, countLines, fromUtf8, toUtf8 } from '../files/utf8';
import { tei } from './markup/tei-reader';
import { treex } from './pml/treex-reader';
import { table, vertical } from './columns/vertical-reader';

/** The formats of a single file, in the order in which they are tried. */
const TEXT_FORMATS = {
  treex,
  tei,
  opencorpora: openCorpora,
  'morphodita-xml': morphoditaXml,
  'conllu-plus': conlluPlus,
  table,
  kontext,
  morphodita: morphoditaVertical,
  vertical,
  csts,
  conll2009,
  conllx,
  conllu,
  text: plainText,
} satisfies Record<string, CorpusFormat>;
type TextFormatName = keyof typeof TEXT_FORMATS;

export const FORMATS = { ...TEXT_FORMATS, pml: { title: 'PML' } };
export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = (Object.keys(FORMATS) as FormatName[]).sort();

/** What the user says in place of what would be detected. */
export interface ImportOptions {
  readonly format?: FormatName;
  readonly encoding?: Encoding;
  readonly tagset?: TagsetName;
  /** For a vertical or a table: what each column holds. Any further ones are ignored. */
  readonly columns?: readonly ColumnRole[] | undefined;
  /** The columns that the user chose for earlier files, by the `shapeOf` their samples. */
  readonly chosenBefore?: Readonly<Record<string, readonly ColumnRole[]>>;
  readonly language?: LanguageChoice | undefined;
  /** A trained one, for what has no lemmas or no tags: its file, or its name in the project. */
  readonly tagger?: string | undefined;
  /** Whether the tagger keeps every analysis of a word. */
  readonly allAnalyses?: boolean | undefined;
}

/** In bytes: some hundreds of a treebank's sentences. */
const PART_LENGTH = 1_500_000;
/** In parts. A last one of a few sentences would say too little of their language; see `lacksCase`. */
const ENOUGH = 1.25;
const MAX_PART_LENGTH = 30_000_000;
export const HEAD_LENGTH = 100_000;
/** How much is decoded on each side of a cut, to find the sentence's end. */
const REACH = 500;

/** Whole sentences, still unread. Cutting a file is cheap; reading the parts is the work. */
export interface TextPart {
  readonly format: TextFormatName;
  /** The file's. The bytes are UTF-8 whatever it was. */
  readonly encoding: Encoding;
  /** Of a vertical or a table. They are settled once, for the whole file. */
  readonly columns?: readonly ColumnRole[] | undefined;
  readonly delimiter?: string | undefined;
  readonly bytes: Uint8Array;
  readonly firstLine: number;
  /** How many bytes of that line are in the part before. */
  readonly firstColumn?: number;
  /** What decoding repaired. */
  readonly problems: readonly Problem[];
}

/** Streams a corpus file in parts. Where they are cut depends on the text alone. */
export async function* cutIntoParts(
  content: Bytes,
  options: ImportOptions = {},
  partLength = PART_LENGTH,
): AsyncIterable<TextPart> {
  const source = new TextSource(content, options.encoding);
  const pending = new ByteQueue();
  let layout: FileLayout | undefined;
  let [firstLine, firstColumn] = [1, 0];
  let due = 0;
  const take = ({ format, columns, delimiter }: FileLayout, length: number): TextPart => {
    const encoding = source.encoding ?? 'utf-8';
    const bytes = pending.shift(length);
    const part = {
      format,
      columns,
      delimiter,
      encoding,
      bytes,
      firstLine,
      firstColumn,
      problems: source.problems.splice(0),
    };
    const breaks = countLines(bytes);
    firstLine += breaks;
    firstColumn = (breaks > 0 ? 0 : firstColumn) + bytes.length - 1 - bytes.lastIndexOf(0x0a);
    return part;
  };

  for await (const piece of source.utf8Pieces()) {
    pending.push(piece);
    if (!layout && pending.length <= Math.min(HEAD_LENGTH, ENOUGH * partLength)) continue;
    layout ??= layoutOf(pending, options);
    const length = Math.ceil(partLength / (TEXT_FORMATS[layout.format].density ?? 1));
    while (pending.length > Math.max(due, ENOUGH * length)) {
      const boundary = nextBoundary(layout, pending, length);
      // A search that fails has decoded everything, so the next waits for as much again.
      due = boundary < 0 ? Math.min(2 * pending.length, MAX_PART_LENGTH) : 0;
      if (boundary < 0) break;
      yield take(layout, boundary);
    }
    if (pending.length > MAX_PART_LENGTH) {
      throw new InputError(`No sentence ends within ${MAX_PART_LENGTH} bytes.`, firstLine);
    }
  }
  if (layout ?? pending.slice(0, Infinity).some((byte) => byte > 0x20)) {
    yield take(layout ?? layoutOf(pending, options), pending.length);
  }
}

export function readTextPart(part: TextPart, options: ReadOptions = {}): Batch {
  const { columns, delimiter, bytes, firstLine, firstColumn } = part;
  const format: CorpusFormat = TEXT_FORMATS[part.format];
  if (columns) checkColumns(columns);
  const { sentences, problems } = format.read(bytes, firstLine, {
    ...options,
    columns,
    delimiter,
    firstColumn,
  });
  const isEmpty = sentences.length + problems.length === 0;
  if (firstLine === 1 && isEmpty && !format.recognises(fromUtf8(bytes))) {
    throw new InputError(`This is not ${format.title}.`, 1);
  }
  return { sentences, problems: [...part.problems, ...problems].sort((a, b) => a.line - b.line) };
}

export function sampleOf(format: TextFormatName, head: string): Sample | undefined {
  return TEXT_FORMATS[format].sample?.(head);
}

/** Files whose columns look alike have the same one. */
export const shapeOf = ({ columns }: Sample): string => columns.join(',');

interface FileLayout extends Layout, Pick<TextPart, 'format'> {}

function nextBoundary(layout: FileLayout, pending: ByteQueue, offset: number): number {
  const from = Math.max(offset - REACH, 0);
  for (const reach of [4 * REACH, 16 * REACH, 64 * REACH, pending.length]) {
    const window = pending.slice(from, offset + reach);
    const middle = characterStart(window, offset - from);
    const [before, after] = [
      fromUtf8(window.subarray(0, middle)),
      fromUtf8(window.subarray(middle)),
    ];
    const at = TEXT_FORMATS[layout.format].nextBoundary(before + after, before.length, layout);
    if (at >= 0) return from + middle + toUtf8(after.slice(0, at - before.length)).length;
  }
  return -1;
}

function layoutOf(pending: ByteQueue, options: ImportOptions): FileLayout {
  const head = fromUtf8(pending.slice(0, HEAD_LENGTH));
  const format = options.format ?? detectFormat(head, options);
  if (format === 'pml') throw new InputError('This is not a .w, .m, .a or .t file of PML.', 1);
  const sample = sampleOf(format, head);
  if (!sample) return { format, head };
  const columns = options.columns ?? options.chosenBefore?.[shapeOf(sample)] ?? sample.columns;
  return { format, head, columns, delimiter: sample.delimiter };
}

function detectFormat(head: string, { columns }: ImportOptions): TextFormatName {
  if (head.startsWith('ustar', 257))
    throw new InputError('This is a tar archive inside another archive. Unpack it first.');
  if (readPmlHead(head))
    throw new InputError('This is one layer of PML. Give the layers together.');
  const names = Object.keys(TEXT_FORMATS) as TextFormatName[];
  const found = names.find((name) => TEXT_FORMATS[name].recognises(head));
  if (columns && (!found || found === 'morphodita' || found === 'text')) return 'vertical';
  if (found) return found;
  const advice = /[\t<]/.test(head)
    ? `It reads ${new Intl.ListFormat('en-GB').format(Object.values(FORMATS).map(({ title }) => title))}. If this is one of them, choose the format.`
    : 'Columns must be separated by tabs. If it is running text, choose the format “text”.';
  throw new InputError(`This is in no format that Ramec knows. ${advice}`, 1);
}
