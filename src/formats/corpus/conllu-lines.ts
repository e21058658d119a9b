import { NO_HEAD, type Analysis } from '../../corpus/sentence';
import { interned } from '../../unification/strings';
import { SpanMemo } from '../span-memo';
import { fromUtf8, separatorsIn, TAB, viewOf } from '../utf8';
import { otherAnalysesIn } from './conllu-analyses';

// The columns of a word, in the runs that recur together. A `_` is read as empty.

type Spelling = Readonly<{ form: string; lemma: string }>;
type Tags = Pick<Analysis, 'upos' | 'tag' | 'feats'>;

interface Rest {
  readonly relation: string;
  readonly deps: string;
  readonly misc: string;
  readonly otherAnalyses: readonly Analysis[] | undefined;
}

export interface WordLine {
  readonly id: number;
  readonly spelling: Spelling;
  readonly tags: Tags;
  readonly head: number;
  readonly rest: Rest;
}

/** A word that needs no second look is already in its columns. Any other line is its text. */
export type Line = WordLine | string;

export function wordLineOf(columns: readonly string[], id: number, head: number): WordLine {
  return {
    id,
    spelling: readSpelling(columns.slice(1)),
    tags: readTags(columns.slice(3)),
    head,
    rest: readRest(columns.slice(7)),
  };
}

const value = (column: string | undefined) => (column === '_' ? '' : column!);

const closedClass = (column: string | undefined) => interned(value(column));

function readSpelling([form, lemma]: readonly string[]): Spelling {
  return { form: form!, lemma: value(lemma) };
}

function readTags([upos, tag, feats]: readonly string[]): Tags {
  return { upos: closedClass(upos), tag: closedClass(tag), feats: closedClass(feats) };
}

function readRest([relation, deps, last]: readonly string[]): Rest {
  const misc = value(last);
  const otherAnalyses = otherAnalysesIn(misc);
  return { relation: closedClass(relation), deps: value(deps), misc, otherAnalyses };
}

/** No column is empty, and none has a space or an unreadable byte. */
const PLAIN = /^[^\t \0]+(?:\t[^\t \0]+)+$/;

function memoOf<T>(read: (columns: readonly string[]) => T): SpanMemo<T | undefined> {
  return new SpanMemo((text) => (PLAIN.test(text) ? read(text.split('\t')) : undefined));
}

const spellings = memoOf(readSpelling);
const tagColumns = memoOf(readTags);
const rests = memoOf(readRest);

export function linesOf(bytes: Uint8Array): Line[] {
  const view = viewOf(bytes);
  const ends = separatorsIn(bytes);
  const lines: Line[] = [];
  for (let start = 0, first = 0; start < bytes.length;) {
    let last = first;
    while (last < ends.length - 1 && bytes[ends[last]!] === TAB) last++;
    const end = ends[last]!;
    const word = last - first === 9 ? plainWord(bytes, view, start, ends, first) : undefined;
    lines.push(word ?? (start === end ? '' : fromUtf8(bytes.subarray(start, end))));
    start = end + 1;
    first = last + 1;
  }
  return lines;
}

/** Its columns end at the ten `ends` from `at` on. */
function plainWord(bytes: Uint8Array, view: DataView, start: number, ends: Int32Array, at: number) {
  const id = numberAt(bytes, start, ends[at]!);
  const head = numberAt(bytes, ends[at + 5]! + 1, ends[at + 6]!);
  if (id < 1 || head < NO_HEAD) return undefined;
  const spelling = spellings.get(view, ends[at]! + 1, ends[at + 2]!);
  const tags = tagColumns.get(view, ends[at + 2]! + 1, ends[at + 5]!);
  const rest = rests.get(view, ends[at + 6]! + 1, ends[at + 9]!);
  return spelling && tags && rest && { id, spelling, tags, head, rest };
}

const NO_NUMBER = NO_HEAD - 1;
const [ZERO, UNDERSCORE] = [0x30, 0x5f];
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
