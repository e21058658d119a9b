import { peek, prepend, unpacked, type Bytes } from './bytes';
import {
  createDecoder,
  detectEncoding,
  detectUtf16,
  foreignEncoding,
  UNREADABLE,
  type Encoding,
} from './encoding';
import { countLineBreaks, InputError, type Problem } from './problem';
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
    let partial = '';
    for await (const text of this.decoded()) {
      // A CR at the very end may be half of a CRLF.
      const end = Math.max(text.lastIndexOf('\n'), text.slice(0, -1).lastIndexOf('\r')) + 1;
      if (end > 0) yield this.repaired(partial + text.slice(0, end));
      partial = end > 0 ? text.slice(end) : partial + text;
      if (partial.length > this.maxLineLength) {
        throw new InputError(
          `The line is longer than ${this.maxLineLength} characters.`,
          this.line,
        );
      }
    }
    if (partial) yield this.repaired(partial);
  }

  private async *decoded(): AsyncIterable<string> {
    const [head, all] = await peek(await unpacked(await unzipped(this.bytes)), 200);
    this.encoding ??= detectUtf16(head);
    let rest = all;
    const chunks = all[Symbol.asyncIterator]();
    // ASCII reads alike in every other encoding, so the choice waits for the first byte that tells.
    while (!this.encoding) {
      const next = await chunks.next();
      if (next.done) return;
      if (next.value.every((byte) => byte < 0x80)) {
        yield new TextDecoder().decode(next.value);
      } else {
        let sample: Uint8Array;
        [sample, rest] = await peek(prepend(next.value, chunks), next.value.length + SAMPLE_BYTES);
        this.encoding = detectEncoding(sample);
        const foreign = foreignEncoding(head, sample, this.encoding);
        if (foreign)
          throw new InputError(`The file says it is in ${foreign}. Save it as UTF-8.`, 1);
      }
    }
    const decode = createDecoder(this.encoding);
    for await (const chunk of rest) yield decode(chunk);
    yield decode();
  }

  private repaired(text: string): string {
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
    this.line += countLineBreaks(text);
    return text;
  }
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
