import type { Bytes } from '../bytes';
import { conllu } from './conllu-reader';
import type { Batch, CorpusFormat, ReadOptions } from './corpus-format';
import { csts } from './csts-reader';
import type { Encoding } from '../encoding';
import { countLineBreaks, InputError, type Problem } from '../problem';
import { TextSource } from '../text';

export const FORMATS = { csts, conllu } satisfies Record<string, CorpusFormat>;
export type FormatName = keyof typeof FORMATS;

/** About a thousand sentences of a treebank. */
const PART_LENGTH = 1_500_000;
const MAX_PART_LENGTH = 30_000_000;
const HEAD_LENGTH = 100_000;

/** Whole sentences, still as text. Cutting a file is cheap; reading the parts is the work. */
export interface Part {
  readonly format: FormatName;
  readonly encoding: Encoding;
  readonly text: string;
  readonly firstLine: number;
  /** What decoding repaired. */
  readonly problems: readonly Problem[];
}

/** Streams a corpus file in parts. Where they are cut depends on the text alone. */
export async function* cutIntoParts(bytes: Bytes, encoding?: Encoding): AsyncIterable<Part> {
  const source = new TextSource(bytes, encoding);
  let format: FormatName | undefined;
  let text = '';
  let firstLine = 1;
  const take = (format: FormatName, length: number): Part => {
    const part = {
      format,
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
    while (text.length > PART_LENGTH) {
      format ??= detectFormat(text);
      const boundary = FORMATS[format].nextBoundary(text, PART_LENGTH);
      if (boundary < 0) break;
      yield take(format, boundary);
    }
    if (text.length > MAX_PART_LENGTH) {
      throw new InputError(`No sentence ends within ${MAX_PART_LENGTH} characters.`, firstLine);
    }
  }
  if (text.trim()) yield take(format ?? detectFormat(text), text.length);
}

export function readPart(part: Part, options: ReadOptions = {}): Batch {
  const { sentences, problems } = FORMATS[part.format].read(part.text, part.firstLine, options);
  return { sentences, problems: [...part.problems, ...problems].sort((a, b) => a.line - b.line) };
}

function detectFormat(text: string): FormatName {
  const head = text.slice(0, HEAD_LENGTH);
  const names = Object.keys(FORMATS) as FormatName[];
  const found = names.find((name) => FORMATS[name].recognises(head));
  if (found) return found;
  const advice = /[\t<]/.test(head)
    ? 'CoNLL-U has ten columns separated by tabs; CSTS has <s> and <f> tags.'
    : 'Plain text must be tagged first, for example with UDPipe.';
  throw new InputError(`This is neither CoNLL-U nor CSTS. ${advice}`, 1);
}
