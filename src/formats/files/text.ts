import { peek, prepend, unpacked, type Bytes } from './bytes';
import {
  createDecoder,
  decodeMarkingFaults,
  detectEncoding,
  detectUtf16,
  foreignEncoding,
  joinBytes,
  UNREADABLE,
  type Encoding,
} from './encoding';
import { countLineBreaks, InputError, type Problem } from '../problem';
import { countCleanLines, countLines, CR, fromUtf8, LF, toUtf8 } from './utf8';
import { unzipped } from './zip';

const SAMPLE_BYTES = 1 << 18;
const MAX_LINE_LENGTH = 1 << 24;

/** Ways of saving a text that change nothing in it. Each is undone, and noted once. */
const REPAIRS = [
  { find: /\r/, fix: (text) => text.replace(/\r\n?/g, '\n'), cause: 'Lines end in CR or CRLF.' },
  {
    find: /\ufeff/,
    fix: (text) => text.replace(/^\ufeff+/gm, ''),
    cause: 'A byte-order mark was dropped.',
  },
  {
    find: /[\u0300-\u036f]/,
    fix: (text) => text.normalize(),
    cause: 'Separate accents were composed with their letters.',
  },
] satisfies { find: RegExp; fix: (text: string) => string; cause: string }[];

/** The one way from a file's bytes to clean text: unpacked, decoded, NFC, with LF line ends. */
export class TextSource {
  /** Repairs since the caller last took them. */
  readonly problems: Problem[] = [];
  private readonly noted = new Set<string>();
  private line = 1;

  constructor(
    private readonly bytes: Bytes,
    /** Detected, unless given. Undefined for as long as the text is plain ASCII. */
    public encoding?: Encoding,
    private readonly maxLineLength = MAX_LINE_LENGTH,
  ) {}

  /** Pieces of whole lines. */
  async *pieces(): AsyncIterable<string> {
    for await (const piece of this.utf8Pieces()) yield fromUtf8(piece);
  }

  /** Pieces of whole lines, as UTF-8. Where the file is that already, nothing is decoded. */
  async *utf8Pieces(): AsyncIterable<Uint8Array> {
    let partial: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of this.transcoded()) {
      const end = endOfLines(chunk);
      if (end > 0) {
        // Only the line that was begun is copied.
        const firstEnd = chunk.indexOf(LF) + 1 || end;
        yield this.repaired(joinBytes([...partial, chunk.subarray(0, firstEnd)]));
        if (firstEnd < end) yield this.repaired(chunk.subarray(firstEnd, end));
        [partial, length] = [[], 0];
      }
      partial.push(chunk.subarray(end));
      if ((length += chunk.length - end) > this.maxLineLength) {
        throw new InputError(`The line is longer than ${this.maxLineLength} bytes.`, this.line);
      }
    }
    if (length > 0) yield this.repaired(joinBytes(partial));
  }

  private async *transcoded(): Bytes {
    const [head, all] = await peek(await unpacked(await unzipped(this.bytes)), 200);
    this.encoding ??= detectUtf16(head);
    let rest = all;
    const chunks = all[Symbol.asyncIterator]();
    // ASCII reads alike in every other encoding, so the choice waits for the first byte that tells.
    while (!this.encoding) {
      const next = await chunks.next();
      if (next.done) return;
      if (next.value.every((byte) => byte < 0x80)) {
        yield next.value;
      } else {
        let sample: Uint8Array;
        [sample, rest] = await peek(prepend(next.value, chunks), next.value.length + SAMPLE_BYTES);
        this.encoding = isCleanBeyondAscii(sample) ? 'utf-8' : detectEncoding(sample);
        const foreign = foreignEncoding(head, sample, this.encoding);
        if (foreign)
          throw new InputError(`The file says it is in ${foreign}. Save it as UTF-8.`, 1);
      }
    }
    if (this.encoding === 'utf-8') {
      yield* rest;
      return;
    }
    const decode = createDecoder(this.encoding);
    for await (const chunk of rest) yield toUtf8(decode(chunk));
    yield toUtf8(decode());
  }

  private repaired(lines: Uint8Array): Uint8Array {
    const count = countCleanLines(lines);
    const clean =
      count === undefined ? toUtf8(this.repairedText(decodeMarkingFaults(lines))) : lines;
    this.line += count ?? countLines(clean);
    return clean;
  }

  private repairedText(text: string): string {
    for (const { find, fix, cause } of REPAIRS) {
      const at = text.search(find);
      const fixed = at < 0 ? text : fix(text);
      if (fixed !== text && !this.noted.has(cause)) {
        this.noted.add(cause);
        const line = this.line + countLineBreaks(text, 0, at);
        this.problems.push({ line, outcome: 'repaired', cause });
      }
      text = fixed;
    }
    return text;
  }
}

/** A CR at the very end may be half of a CRLF. */
function endOfLines(chunk: Uint8Array): number {
  const last = chunk.length - 1;
  return chunk.findLastIndex((byte, at) => byte === LF || (byte === CR && at < last)) + 1;
}

/** A sample may end inside a character, which is then left out; something else has to tell. */
function isCleanBeyondAscii(sample: Uint8Array): boolean {
  const lines = sample.subarray(0, endOfLines(sample));
  return countCleanLines(lines) !== undefined && lines.some((byte) => byte >= 0x80);
}

export const UNREADABLE_CAUSE = 'The line has bytes that are not text in the encoding of the rest.';

/** A small file, such as a grammar or a word list, whole. */
export async function readText(bytes: Bytes): Promise<string> {
  let text = '';
  for await (const piece of new TextSource(bytes).pieces()) text += piece;
  const at = text.indexOf(UNREADABLE);
  if (at >= 0) throw new InputError(UNREADABLE_CAUSE, 1 + countLineBreaks(text, 0, at));
  return text;
}
