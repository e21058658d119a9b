import { NO_HEAD, type Word } from '../../../corpus/sentence';
import { separatorsIn, spanText, TAB, viewOf } from '../../files/utf8';
import { rests, spellings, tagColumns, wordOf } from './conllu-columns';

const COLUMNS = 10;
const SPACE = 0x20;
const HASH = 0x23;
const ZERO = 0x30;
const UNDERSCORE = 0x5f;

/** CoNLL-U's bytes by line. It has the thread's one index of separators, so only one is in use. */
export class Lines {
  readonly length: number;
  private readonly view: DataView;
  /** Where each column ends. */
  private readonly ends: Int32Array;
  /** For each line the index in `ends` of its first column, and one more after the last line. */
  private readonly firstColumns: number[] = [0];

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
    const ends = (this.ends = separatorsIn(bytes));
    const last = ends.length - 1;
    for (let i = 0; i < last; i++) if (bytes[ends[i]!] !== TAB) this.firstColumns.push(i + 1);
    if (this.start(this.firstColumns.length - 1) < bytes.length) this.firstColumns.push(last + 1);
    this.length = this.firstColumns.length - 1;
  }

  /** Empty beyond the last. */
  text(line: number): string {
    if (line >= this.length) return '';
    return spanText(this.view, this.start(line), this.ends[this.firstColumns[line + 1]! - 1]!);
  }

  isBlank(line: number): boolean {
    if (line >= this.length) return false;
    const first = this.bytes[this.start(line)]!;
    return (first <= SPACE || first >= 0x80) && this.text(line).trim() === '';
  }

  isComment(line: number): boolean {
    return line < this.length && this.bytes[this.start(line)] === HASH;
  }

  /** The line's word, if it has that id and needs no second look. */
  plainWord(line: number, id: number, ignoreTrees: boolean): Word | undefined {
    const { bytes, view, ends } = this;
    const at = this.firstColumns[line]!;
    if (this.firstColumns[line + 1] !== at + COLUMNS) return undefined;
    const head = numberAt(bytes, ends[at + 5]! + 1, ends[at + 6]!);
    if (head < NO_HEAD || numberAt(bytes, this.start(line), ends[at]!) !== id) return undefined;
    const spelling = spellings.get(view, ends[at]! + 1, ends[at + 2]!);
    const tags = tagColumns.get(view, ends[at + 2]! + 1, ends[at + 5]!);
    const rest = rests.get(view, ends[at + 6]! + 1, ends[at + 9]!);
    return spelling && tags?.isKnown && rest
      ? wordOf(spelling, tags, head, rest, ignoreTrees)
      : undefined;
  }

  private start(line: number): number {
    return line === 0 ? 0 : this.ends[this.firstColumns[line]! - 1]! + 1;
  }
}

const NO_NUMBER = NO_HEAD - 1;
const MAX_DIGITS = 6;

function numberAt(bytes: Uint8Array, from: number, to: number): number {
  const length = to - from;
  if (length === 1 && bytes[from] === UNDERSCORE) return NO_HEAD;
  if (length === 0 || length > MAX_DIGITS || (length > 1 && bytes[from] === ZERO)) return NO_NUMBER;
  let number = 0;
  for (let at = from; at < to; at++) {
    const digit = bytes[at]! - ZERO;
    if (digit < 0 || digit > 9) return NO_NUMBER;
    number = 10 * number + digit;
  }
  return number;
}
