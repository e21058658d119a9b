import { NO_HEAD, type Sentence } from '../../corpus/sentence';
import type { TagsetName } from '../../corpus/tagsets/tagset';
import { findCycle, hasTree } from '../../corpus/tree';
import type { Splitting } from '../../languages/tagging';
import { InputError, type Problem } from '../problem';
import type { ColumnRole } from './columns/roles';
import { withoutSpaceTokens } from './space-tokens';

export const MAX_SENTENCE_WORDS = 5000;

export interface ReadOptions {
  /** Drop heads and relations unchecked, as parsing afresh does. */
  readonly ignoreTrees?: boolean;
  /** Keep a sentence whose heads form a cycle: for scoring a parser, it is merely wrong. */
  readonly allowCycles?: boolean;
  readonly tagset?: TagsetName;
  readonly columns?: readonly ColumnRole[] | undefined;
  readonly delimiter?: string | undefined;
  /** How many bytes of the first line stand before those to read. */
  readonly firstColumn?: number;
  /** For plain text. */
  readonly splitting?: Splitting | undefined;
}

export interface Batch {
  readonly sentences: Sentence[];
  readonly problems: Problem[];
  /** A tagger has given most of the sentences their lemmas or tags. */
  readonly wasTagged?: boolean;
}

/** What the start of a file settles for all of it. */
export interface Layout extends Pick<ReadOptions, 'columns' | 'delimiter'> {
  readonly head: string;
}

/** The first words as cells, and what their columns seem to be. */
export interface Sample extends Pick<ReadOptions, 'delimiter'> {
  readonly rows: readonly (readonly string[])[];
  readonly columns: readonly ColumnRole[];
}

/** A format whose files can be cut between sentences, so that any thread can read any part. */
export interface CorpusFormat {
  readonly title: string;
  /** How many times more words it has in a byte than a treebank. Its parts are that much shorter. */
  readonly density?: number;
  /** Whether a text that starts like this is in this format. */
  recognises(head: string): boolean;
  /** Only where the order of columns differs from file to file. */
  sample?(head: string): Sample;
  /** The first place from `offset` on where this stretch of a file can be cut, or -1. */
  nextBoundary(text: string, offset: number, layout: Layout): number;
  /** The bytes are clean UTF-8. */
  read(bytes: Uint8Array, firstLine: number, options: ReadOptions): Batch;
}

/** Adds the sentence to the batch or, if it is broken, the reason why not. */
export function collect(batch: Batch, read: () => Sentence, options: ReadOptions = {}): void {
  try {
    const whole = checked(read(), options);
    const sentence = withoutSpaceTokens(whole);
    if (sentence !== whole) {
      const cause = 'A token that is only white space was dropped.';
      batch.problems.push({ line: whole.line, outcome: 'repaired', cause, recurs: true });
    }
    if (sentence.words.length === 0) return;
    batch.sentences.push(sentence);
    if (!hasTree(sentence) && sentence.words.some(({ head }) => head !== NO_HEAD)) {
      const cause = 'Only some words have a head, so the sentence counts as having no tree.';
      batch.problems.push({ line: sentence.line, outcome: 'repaired', cause });
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { file, line = 1, message: cause } = error;
    batch.problems.push({ ...(file && { file }), line, outcome: 'skipped', cause });
  }
}

/** For slips that run through a whole file. */
export function noteOnce({
  problems,
}: Pick<Batch, 'problems'>): (line: number, cause: string) => void {
  const noted = new Set<string>();
  return (line, cause) => {
    if (noted.size < noted.add(cause).size)
      problems.push({ line, outcome: 'repaired', cause, recurs: true });
  };
}

/** Where a global pattern first matches from `offset` on, or -1. */
export function searchFrom(text: string, offset: number, pattern: RegExp): number {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.index ?? -1;
}

/** Of SGML or XML. Lines keep their numbers. A comment that never ends is left for the parser to name. */
export function withoutComments(text: string): string {
  return text.replace(/<!--[^]*?(-->|$)/g, (comment, end: string) =>
    end ? comment.replace(/[^\n]+/g, '') : comment,
  );
}

/** A name for a sentence that has none, which leads back to it in the file. */
export function idByLine(line: number): string {
  return `line-${line}`;
}

function checked(sentence: Sentence, { allowCycles }: ReadOptions): Sentence {
  const { words, line } = sentence;
  if (words.length > MAX_SENTENCE_WORDS) {
    throw new InputError(`The sentence has more than ${MAX_SENTENCE_WORDS} words.`, line);
  }
  const inCycle =
    hasTree(sentence) && !allowCycles ? findCycle(words.map(({ head }) => head - 1)) : undefined;
  if (inCycle !== undefined) {
    const word = `word ${inCycle + 1}, "${words[inCycle]!.form}"`;
    throw new InputError(`The heads form a cycle through ${word}.`, line);
  }
  return sentence;
}
