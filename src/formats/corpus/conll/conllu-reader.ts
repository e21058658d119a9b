import { NO_HEAD, type ExtraLine, type Sentence, type Word } from '../../../corpus/sentence';
import { wordInColumns } from './conllu-columns';
import { Lines } from './conllu-lines';
import {
  collect,
  idByLine,
  noteOnce,
  type Batch,
  type CorpusFormat,
  type ReadOptions,
} from '../corpus-format';
import { UNREADABLE } from '../../files/encoding';
import { InputError } from '../../problem';
import { UNREADABLE_CAUSE } from '../../files/text';
import { TagReader } from '../tag-reader';

const COLUMNS = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC'.split(' ');
const MAY_HOLD_SPACES = ['FORM', 'LEMMA', 'XPOS', 'MISC'];

const HEAD = /^(?:0|[1-9]\d*)$/;

export const conllu: CorpusFormat = {
  title: 'CoNLL-U',

  recognises: (head) =>
    /^\d+\t(?:[^\t\n]*\t){7}|^# *sent_id *=|^1 +\S+ +\S+ +[A-Z]+ +\S+ +\S+ +[\d_]+( +\S+){3} *$/m.test(
      head,
    ),

  nextBoundary(text, offset) {
    const boundary = /\n[ \t]*\n(?=[#\d])/g;
    boundary.lastIndex = offset;
    return boundary.test(text) ? boundary.lastIndex : -1;
  },

  read(bytes, firstLine, options) {
    const batch: Batch = { sentences: [], problems: [] };
    const tags = new TagReader(batch.problems, options.tagset);
    const note = noteOnce(batch);
    const lines = new Lines(bytes);
    const repaired = (index: number, cause: string) =>
      batch.problems.push({ line: firstLine + index, outcome: 'repaired', cause });

    for (let start = 0; start < lines.length;) {
      const end = endOfSentence(lines, start);
      if (end === start) {
        repaired(start++, 'An extra blank line was dropped.');
        continue;
      }
      const reader = new SentenceReader(firstLine + start, batch, note, tags, options);
      collect(batch, () => reader.read(lines, start, end), options);
      const isFollowed = lines.isBlank(end);
      if (!isFollowed) repaired(end - 1, 'The blank line after the sentence was missing.');
      else if (lines.text(end)) repaired(end, 'White space on a blank line was dropped.');
      start = isFollowed ? end + 1 : end;
    }
    return batch;
  },
};

/** At a blank line; or, in files joined without one, at comments that lead up to a new word 1. */
function endOfSentence(lines: Lines, start: number): number {
  let hasWords = false;
  for (let i = start; i < lines.length; i++) {
    if (lines.isBlank(i)) return i;
    if (!lines.isComment(i)) {
      hasWords = true;
    } else if (hasWords) {
      const commentsStart = i;
      while (lines.isComment(i + 1)) i++;
      if (/^1[\t-]/.test(lines.text(i + 1))) return commentsStart;
    }
  }
  return lines.length;
}

class SentenceReader {
  private readonly comments: string[] = [];
  private readonly words: Word[] = [];
  private readonly extraLines: ExtraLine[] = [];
  private line: number;
  private farthestHead = { head: 0, line: 0 };
  private multiword = { last: 0, line: -1 };
  private emptyNodes = 0;

  constructor(
    private readonly firstLine: number,
    private readonly batch: Batch,
    private readonly note: (line: number, cause: string) => void,
    private readonly tags: TagReader,
    private readonly options: ReadOptions,
  ) {
    this.line = firstLine;
  }

  read(lines: Lines, start: number, end: number): Sentence {
    const { tagset, ignoreTrees = false } = this.options;
    for (let i = start; i < end; i++, this.line++) {
      const word = tagset ? undefined : lines.plainWord(i, this.words.length + 1, ignoreTrees);
      if (word) this.add(word);
      else this.otherLine(lines.text(i));
    }
    const { comments, words, extraLines, firstLine: line, farthestHead, multiword } = this;
    if (words.length === 0) this.fail('No words follow these comments.', line);
    if (farthestHead.head > words.length) {
      const cause = `HEAD is ${farthestHead.head}, but the last word is ${words.length}.`;
      this.fail(cause, farthestHead.line);
    }
    if (multiword.last > words.length) {
      this.fail('The multiword token reaches past the last word.', multiword.line);
    }
    const named = comments.find((comment) => /^#\s*sent_id\s*=/.test(comment));
    const id = named?.slice(named.indexOf('=') + 1).trim();
    return { id: id || idByLine(line), line, comments, words, extraLines };
  }

  private otherLine(text: string): void {
    if (text.includes(UNREADABLE)) this.fail(UNREADABLE_CAUSE);
    else if (text.startsWith('#')) this.comment(text);
    else this.unusualLine(this.columns(text));
  }

  private comment(text: string): void {
    if (this.words.length + this.extraLines.length > 0) {
      this.repaired('A comment among the words was moved before them.');
    }
    this.comments.push(text);
  }

  private columns(text: string): string[] {
    const written = text.trimStart().split('\t');
    while (written.length > COLUMNS.length && !written.at(-1)!.trim()) written.pop();
    if (written.length !== COLUMNS.length) {
      const fields = text.trim().split(/[ \t]+/);
      if (fields.length !== COLUMNS.length || written.length > COLUMNS.length)
        this.fail(`Expected 10 columns separated by tabs, found ${written.length}.`);
      this.note(this.line, 'Spaces were read as the tabs between columns.');
      return fields;
    }
    // A token of white space is dropped once the heads are known.
    if (!written[1]!.trim() && (written[1] || written[3] === 'SPACE'))
      return written.map((column, i) => ({ 1: ' ', 3: 'X', 4: '_' })[i] ?? (column.trim() || '_'));
    const columns = written.map((column) => column.replace(/^ +|(?<! ) +$/g, ''));
    if (columns.join('\t') !== text) this.repaired('White space around a column was dropped.');
    return columns.map((column, i) => {
      const name = COLUMNS[i]!;
      if (column.includes(' ') && !MAY_HOLD_SPACES.includes(name))
        this.fail(`${name} has a space in it: "${column}".`);
      if (column) return column;
      if (name === 'ID' || name === 'FORM') this.fail(`${name} is empty.`);
      this.note(this.line, 'An empty column was read as "_".');
      return '_';
    });
  }

  private unusualLine(columns: string[]): void {
    const [, first, mark, second] = /^(\d+)([-.])([1-9]\d*)$/.exec(columns[0]!) ?? [];
    if (!mark) {
      this.add(this.word(columns));
      return;
    }
    if (mark === '-' && first === second) {
      this.note(this.line, 'A multiword token of one word was dropped.');
      return;
    }
    if (mark === '-') this.checkMultiword(Number(first), Number(second), columns);
    else this.checkEmptyNode(columns[0]!);
    this.extraLines.push({ position: this.words.length, text: columns.join('\t') });
  }

  private checkMultiword(first: number, last: number, columns: readonly string[]): void {
    const range = `The multiword token ${first}-${last}`;
    if (last <= first) this.fail(`${range} does not end after it starts.`);
    if (first !== this.words.length + 1) this.fail(`${range} is not right before word ${first}.`);
    if (first <= this.multiword.last) this.fail(`${range} overlaps the one before.`);
    if (columns.slice(2, 9).some((column) => column !== '_' && column !== 'Typo=Yes')) {
      this.fail(`${range} has values that only its words may have.`);
    }
    this.multiword = { last, line: this.line };
  }

  private checkEmptyNode(id: string): void {
    const due = `${this.words.length}.${++this.emptyNodes}`;
    if (id !== due) this.fail(`The empty node here should be ${due}, not ${id}.`);
    if (this.multiword.line === this.line - 1) {
      this.fail('An empty node stands between a multiword token and its first word.');
    }
  }

  private word(columns: readonly string[]): Word {
    const { ignoreTrees = false } = this.options;
    const due = this.words.length + 1;
    const head = ignoreTrees ? '_' : columns[6]!;
    if (columns[0] !== String(due)) this.fail(`Expected word ${due} here, found "${columns[0]}".`);
    if (head !== '_' && !HEAD.test(head)) this.fail(`HEAD is "${head}", not a word's number.`);
    const word = wordInColumns(columns, head === '_' ? NO_HEAD : Number(head), ignoreTrees);
    const analysis = this.tags.readVerbatim(word.analyses[0]!, this.line);
    return analysis === word.analyses[0]
      ? word
      : { ...word, analyses: word.analyses.with(0, analysis) };
  }

  private add(word: Word): void {
    const { head } = word;
    if (head > this.farthestHead.head) this.farthestHead = { head, line: this.line };
    this.words.push(word);
    this.emptyNodes = 0;
  }

  private repaired(cause: string): void {
    this.batch.problems.push({ line: this.line, outcome: 'repaired', cause });
  }

  private fail(cause: string, line = this.line): never {
    throw new InputError(cause, line);
  }
}
