import { NO_HEAD, type ExtraLine, type Sentence, type Word } from '../../corpus/sentence';
import { otherAnalysesIn } from './conllu-analyses';
import {
  collect,
  idByLine,
  type Batch,
  type CorpusFormat,
  type ReadOptions,
} from './corpus-format';
import { UNREADABLE } from '../encoding';
import { InputError } from '../problem';
import { UNREADABLE_CAUSE } from '../text';
import { TagReader } from './tag-reader';

const COLUMNS = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC'.split(' ');
const MAY_HOLD_SPACES = ['FORM', 'LEMMA', 'XPOS', 'MISC'];

/** A line that needs no second look: a word's ten columns, with no space anywhere. */
const PLAIN_WORD = /^[1-9]\d*(?:\t[^\t \0]+){9}$/;
const HEAD = /^(?:0|[1-9]\d*)$/;

export const conllu: CorpusFormat = {
  title: 'CoNLL-U',

  recognises: (head) => /^\d+\t(?:[^\t\n]*\t){7}/m.test(head) || /^# *sent_id *=/m.test(head),

  nextBoundary(text, offset) {
    const boundary = /\n[ \t]*\n(?=[#\d])/g;
    boundary.lastIndex = offset;
    return boundary.test(text) ? boundary.lastIndex : -1;
  },

  read(text, firstLine, options) {
    const batch: Batch = { sentences: [], problems: [] };
    const tags = new TagReader(batch.problems, options.tagset);
    const lines = text.split('\n');
    if (lines.at(-1) === '') lines.pop();
    const repaired = (index: number, cause: string) =>
      batch.problems.push({ line: firstLine + index, outcome: 'repaired', cause });

    for (let start = 0; start < lines.length;) {
      const end = endOfSentence(lines, start);
      if (end === start) {
        repaired(start++, 'An extra blank line was dropped.');
        continue;
      }
      const reader = new SentenceReader(firstLine + start, batch, tags, options);
      collect(batch, () => reader.read(lines.slice(start, end)), options);
      const isFollowed = lines[end]?.trim() === '';
      if (!isFollowed) repaired(end - 1, 'The blank line after the sentence was missing.');
      else if (lines[end]) repaired(end, 'White space on a blank line was dropped.');
      start = isFollowed ? end + 1 : end;
    }
    return batch;
  },
};

/** At a blank line; or, in files joined without one, at comments that lead up to a new word 1. */
function endOfSentence(lines: readonly string[], start: number): number {
  let hasWords = false;
  for (let i = start; i < lines.length; i++) {
    const line = lines[i]!;
    if (line.trim() === '') return i;
    if (!line.startsWith('#')) {
      hasWords = true;
    } else if (hasWords) {
      const commentsStart = i;
      while (lines[i + 1]?.startsWith('#')) i++;
      if (/^1[\t-]/.test(lines[i + 1] ?? '')) return commentsStart;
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
    private readonly tags: TagReader,
    private readonly options: ReadOptions,
  ) {
    this.line = firstLine;
  }

  read(lines: readonly string[]): Sentence {
    for (const text of lines) {
      if (PLAIN_WORD.test(text)) this.word(text.split('\t'));
      else if (text.includes(UNREADABLE)) this.fail(UNREADABLE_CAUSE);
      else if (text.startsWith('#')) this.comment(text);
      else this.unusualLine(this.columns(text));
      this.line++;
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

  private comment(text: string): void {
    if (this.words.length + this.extraLines.length > 0) {
      this.repaired('A comment among the words was moved before them.');
    }
    this.comments.push(text);
  }

  private columns(text: string): string[] {
    const columns = text.trim().split(/ *\t */);
    if (columns.length !== COLUMNS.length) {
      this.fail(`Expected 10 columns separated by tabs, found ${columns.length}.`);
    }
    COLUMNS.forEach((name, i) => {
      if (columns[i] === '') this.fail(`${name} is empty; "_" stands for no value.`);
      if (columns[i]!.includes(' ') && !MAY_HOLD_SPACES.includes(name)) {
        this.fail(`${name} has a space in it: "${columns[i]}".`);
      }
    });
    if (columns.join('\t') !== text) this.repaired('White space around a column was dropped.');
    return columns;
  }

  private unusualLine(columns: string[]): void {
    const [, first, mark, second] = /^(\d+)([-.])([1-9]\d*)$/.exec(columns[0]!) ?? [];
    if (!mark) {
      this.word(columns);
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

  private word(columns: readonly string[]): void {
    const value = (column: number) => (columns[column] === '_' ? '' : columns[column]!);
    const due = this.words.length + 1;
    if (columns[0] !== String(due)) this.fail(`Expected word ${due} here, found "${columns[0]}".`);
    const misc = value(9);
    const written = { layer: '', lemma: value(2), tag: value(4), upos: value(3), feats: value(5) };
    const analysis = this.tags.readVerbatim(written, this.line);
    const others = otherAnalysesIn(misc);
    const { ignoreTrees } = this.options;
    this.words.push({
      form: columns[1]!,
      analyses: others ? [analysis, ...others] : [analysis],
      head: ignoreTrees ? NO_HEAD : this.head(columns[6]!),
      relation: ignoreTrees ? '' : value(7),
      deps: ignoreTrees ? '' : value(8),
      misc,
    });
    this.emptyNodes = 0;
  }

  private head(text: string): number {
    if (text === '_') return NO_HEAD;
    if (!HEAD.test(text)) this.fail(`HEAD is "${text}", not a word's number.`);
    const head = Number(text);
    if (head > this.farthestHead.head) this.farthestHead = { head, line: this.line };
    return head;
  }

  private repaired(cause: string): void {
    this.batch.problems.push({ line: this.line, outcome: 'repaired', cause });
  }

  private fail(cause: string, line = this.line): never {
    throw new InputError(cause, line);
  }
}
