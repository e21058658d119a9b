import type { TagsetName } from '../../corpus/tagsets/tagset';
import type { Bytes } from '../bytes';
import { conllu } from './conllu-reader';
import { conllx } from './conllx-reader';
import type { Batch, CorpusFormat, ReadOptions } from './corpus-format';
import { csts } from './csts-reader';
import { doubtsAbout } from './doubts';
import type { Encoding } from '../encoding';
import { morphoditaVertical, morphoditaXml } from './morphodita-reader';
import { openCorpora } from './opencorpora-reader';
import { readPmlHead } from './pml-groups';
import { countLineBreaks, InputError, type Problem } from '../problem';
import { TextSource } from '../text';
import { checkColumns, detectColumns, sampleRows, type ColumnRole } from './vertical-columns';
import { vertical } from './vertical-reader';

/** The formats of a single file, in the order in which they are tried. */
const TEXT_FORMATS = {
  opencorpora: openCorpora,
  'morphodita-xml': morphoditaXml,
  morphodita: morphoditaVertical,
  vertical,
  csts,
  conllx,
  conllu,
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
  /** For a vertical: what each column holds. Any further ones are ignored. */
  readonly columns?: readonly ColumnRole[];
}

/** About a thousand sentences of a treebank. */
const PART_LENGTH = 1_500_000;
const MAX_PART_LENGTH = 30_000_000;
export const HEAD_LENGTH = 100_000;

/** Whole sentences, still as text. Cutting a file is cheap; reading the parts is the work. */
export interface Part {
  readonly format: TextFormatName;
  readonly encoding: Encoding;
  /** Of a vertical. They are settled once, for the whole file. */
  readonly columns: readonly ColumnRole[] | undefined;
  readonly text: string;
  readonly firstLine: number;
  /** What decoding repaired. */
  readonly problems: readonly Problem[];
}

/** Streams a corpus file in parts. Where they are cut depends on the text alone. */
export async function* cutIntoParts(
  bytes: Bytes,
  options: ImportOptions = {},
  partLength = PART_LENGTH,
): AsyncIterable<Part> {
  const source = new TextSource(bytes, options.encoding);
  let layout: Layout | undefined;
  let text = '';
  let firstLine = 1;
  const take = (layout: Layout, length: number): Part => {
    const part = {
      ...layout,
      encoding: source.encoding ?? 'utf-8',
      text: text.slice(0, length),
      firstLine,
      problems: source.problems.splice(0),
    };
    firstLine += countLineBreaks(part.text);
    text = text.slice(length);
    return part;
  };

  for await (const piece of source.pieces()) {
    text += piece;
    while (text.length > partLength) {
      layout ??= layoutOf(text, options);
      const boundary = TEXT_FORMATS[layout.format].nextBoundary(text, partLength);
      if (boundary < 0) break;
      yield take(layout, boundary);
    }
    if (text.length > MAX_PART_LENGTH) {
      throw new InputError(`No sentence ends within ${MAX_PART_LENGTH} characters.`, firstLine);
    }
  }
  if (text.trim()) yield take(layout ?? layoutOf(text, options), text.length);
}

export function readPart(part: Part, options: ReadOptions = {}): Batch {
  const { format, columns, text, firstLine } = part;
  if (columns) checkColumns(columns);
  const { sentences, problems } = TEXT_FORMATS[format].read(text, firstLine, {
    ...options,
    columns,
  });
  if (
    firstLine === 1 &&
    sentences.length + problems.length === 0 &&
    !TEXT_FORMATS[format].recognises(text)
  ) {
    throw new InputError(`This is not ${FORMATS[format].title}.`, 1);
  }
  const all = [...part.problems, ...problems, ...doubtsAbout({ sentences, problems })];
  return { sentences, problems: all.sort((a, b) => a.line - b.line) };
}

type Layout = Pick<Part, 'format' | 'columns'>;

function layoutOf(text: string, options: ImportOptions): Layout {
  const head = text.slice(0, HEAD_LENGTH);
  const format = options.format ?? detectFormat(head, options);
  if (format === 'pml') throw new InputError('This is not a .w, .m, .a or .t file of PML.', 1);
  if (format !== 'vertical') return { format, columns: undefined };
  return { format, columns: options.columns ?? detectColumns(sampleRows(head)) };
}

function detectFormat(head: string, { columns }: ImportOptions): TextFormatName {
  if (head.startsWith('ustar', 257))
    throw new InputError('This is a tar archive. Unpack it first, or use zip.');
  if (
    /^# *global\.columns *=(?! *ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC *$)/m.test(head)
  ) {
    throw new InputError(
      'This is CoNLL-U Plus. Keep only the ten columns of CoNLL-U, and drop "# global.columns".',
      1,
    );
  }
  if (readPmlHead(head))
    throw new InputError('This is one layer of PML. Give the layers together.');
  const names = Object.keys(TEXT_FORMATS) as TextFormatName[];
  const found = names.find((name) => TEXT_FORMATS[name].recognises(head));
  if (columns && (!found || found === 'morphodita')) return 'vertical';
  if (found) return found;
  const advice = /[\t<]/.test(head)
    ? 'It reads CoNLL-U, CoNLL-X, CSTS, vertical, MorphoDiTa, PML and OpenCorpora; if this is one of them, choose the format.'
    : 'Plain text must be tagged first, for example on the app’s Gather screen, and columns separated by tabs.';
  throw new InputError(`This is in no format that Ramec knows. ${advice}`, 1);
}
