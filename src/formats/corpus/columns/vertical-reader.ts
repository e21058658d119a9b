import { withField, type Sentence, type Word } from '../../../corpus/sentence';
import { isPennTag } from '../../../corpus/tagsets/penn';
import { isCzechTag } from '../../../corpus/tagsets/tagset';
import { UNREADABLE } from '../../files/encoding';
import { InputError } from '../../problem';
import { UNREADABLE_CAUSE } from '../../files/text';
import { fromUtf8 } from '../../files/utf8';
import { detectColumns } from './detect';
import { isHeader } from './header';
import { fieldsOf, type ColumnRole, type Fields } from './roles';
import {
  cellsOf,
  delimiterOf,
  headerOf,
  isKnownTag,
  isStructureLine,
  rowsOf,
  sampleRows,
  TAB,
} from './rows';
import { wordsOfToken } from './two-word-tokens';
import {
  collect,
  idByLine,
  noteOnce,
  searchFrom,
  type Batch,
  type CorpusFormat,
  type Layout,
  type ReadOptions,
} from '../corpus-format';
import { decodeEntities } from '../markup/sgml-entities';
import { TagReader } from '../tag-reader';
import { sentenceOfTokens, type Token } from '../tokens-sentence';

const SENTENCE_START = /^[ \t]?<s(entence)?[\s>]/im;
const BLANK_BETWEEN_WORDS = /[^>\s][ \t]{0,9}\n[ \t]*\n[^<\s"]/;
const FINAL_MARK = /^[.!?…]+$/;
/** No sentence goes on past these. Any other element may stand inside one. */
const BREAKS = new Set(['s', 'p', 'doc', 'text', 'opus', 'block']);
/** What R and pandas write for nothing. */
const MISSING = /^(NA|<NA>|NaN|nan|None|NULL)$/;
/** The id of a row that only spells the next words together: `3-4`, or Stanza's `(3, 4)`. */
const RANGE = /^[([]?(\d+)(?:-|, *)(\d+)[)\]]?$/;

function withWordsInRows(
  title: string,
  isTable: boolean,
  recognises: CorpusFormat['recognises'],
): CorpusFormat {
  return {
    title,
    recognises,
    sample(head) {
      const delimiter = (isTable && delimiterOf(head)) || TAB;
      const rows = sampleRows(head, delimiter);
      return { rows, delimiter, columns: detectColumns(rows, headerOf(head, delimiter)?.cells) };
    },
    nextBoundary,
    read: (bytes, firstLine, options) =>
      new RowReader(fromUtf8(bytes), isTable, options).read(firstLine),
  };
}

/** The format of Manatee, KonText and Sketch Engine: a word a line, among lines of structure. */
export const vertical = withWordsInRows('Vertical', false, (head) => {
  const rows = sampleRows(head);
  const most = (test: (row: string[]) => boolean) => 2 * rows.filter(test).length > rows.length;
  if (SENTENCE_START.test(head)) return most((row) => row.length > 1 || !row[0]!.includes('<'));
  if (/^1\t(?:[^\t\n]*\t){6}/m.test(head) && most(([id]) => /^[\d#]/.test(id!))) return false;
  return most((row) => row.length > 1 && row.some(isKnownTag) && !/^(\d+$|# )/.test(row[0]!));
});

/** A word a row, as R, pandas and spreadsheets save it. */
export const table = withWordsInRows('Table of words', true, (head) => {
  if (SENTENCE_START.test(head) || /^# *(sent_id|text) *=/m.test(head)) return false;
  const delimiter = delimiterOf(head);
  if (delimiter !== TAB) return delimiter !== undefined && sampleRows(head, delimiter).length > 1;
  const header = headerOf(head, TAB);
  return header ? !header.text.startsWith('#') : /^"[^\t"]+"\t/.test(head);
});

function nextBoundary(
  text: string,
  offset: number,
  { head, columns = [], delimiter = TAB }: Layout,
): number {
  const has = (mark: RegExp) => mark.test(head) || mark.test(text);
  if (has(SENTENCE_START)) return searchFrom(text, offset, /(?<=\n)<s(entence)?[\s>]/gi);
  if (!columns.includes('sentence') && has(BLANK_BETWEEN_WORDS))
    return searchFrom(text, offset, /(?<=\n\n)/g);
  const least = 1 + columns.findLastIndex((role) => /^(form|id|sentence)$/.test(role));
  let previous: string[] = [];
  for (let start = text.indexOf('\n', offset) + 1, end; start > 0; start = end + 1) {
    if ((end = text.indexOf('\n', start)) < 0) break;
    const cells = cellsOf(text.slice(start, end), delimiter);
    const areWhole = cells.length >= least && cells.length === previous.length;
    if (areWhole && startsSentence(previous, cells, columns)) return start;
    previous = cells;
  }
  return -1;
}

const placeOf = (cells: readonly string[], columns: readonly ColumnRole[]) =>
  cells.filter((_, i) => columns[i] === 'sentence').join('-');

/** Where no line marks the sentences: by their ids, by the words' numbers, or else by punctuation. */
function startsSentence(
  previous: readonly string[],
  cells: readonly string[],
  columns: readonly ColumnRole[],
): boolean {
  const [before, word] = [fieldsOf(previous, columns), fieldsOf(cells, columns)];
  if (placeOf(previous, columns) !== placeOf(cells, columns)) return true;
  const numberOf = ({ id = '' }: Fields) =>
    Number((RANGE.exec(id) ?? /(?<!\d)(\d+)(\.0|\|.*)?$/.exec(id))?.[1]);
  if (numberOf(word) <= 1 && numberOf(word) <= numberOf(before)) return !RANGE.test(before.id!);
  if (columns.includes('sentence') || word.head) return false;
  return FINAL_MARK.test(before.form ?? '') && /^[\p{Lu}„«]/u.test(word.form ?? '');
}

/** With no tags to go by, only a word on each line tells a vertical from marked-up text. */
function checkUntagged(text: string): void {
  const rows = sampleRows(text);
  if (4 * rows.filter(([form]) => form!.trim().includes(' ')).length > rows.length) {
    throw new InputError('A vertical has one word on a line, and columns separated by tabs.', 1);
  }
}

interface WordRow {
  readonly line: number;
  readonly cells: readonly string[];
  spaceAfter: boolean;
}

class RowReader {
  private readonly batch: Batch = { sentences: [], problems: [] };
  private readonly note = noteOnce(this.batch);
  private readonly tags: TagReader;
  private readonly columns: readonly ColumnRole[];
  private readonly leastCells: number;
  private rows: WordRow[] = [];
  /** The `<s>` that is open. */
  private opening: { id: string | undefined; line: number } | undefined;

  constructor(
    private readonly text: string,
    private readonly isTable: boolean,
    private readonly options: ReadOptions,
  ) {
    this.tags = new TagReader(this.batch.problems, options.tagset);
    this.columns = options.columns ?? detectColumns(sampleRows(text));
    if (!isTable && !this.columns.some((role) => role === 'tag' || role === 'upos'))
      checkUntagged(text);
    this.leastCells = 1 + this.columns.findLastIndex((role) => /^(form|tag|upos)$/.test(role));
  }

  read(firstLine: number): Batch {
    const { text: all, columns, isTable } = this;
    const { delimiter = TAB } = this.options;
    const hasIds = columns.includes('sentence');
    const marksSentences = SENTENCE_START.test(all) || (!hasIds && BLANK_BETWEEN_WORDS.test(all));
    const header = firstLine === 1 ? headerOf(all, delimiter) : undefined;
    for (const { index, text, cells: written } of rowsOf(all, delimiter)) {
      const line = firstLine + index;
      if (!text.trim() || (isTable && written.every((cell) => !cell.trim()))) {
        if (!this.opening && !hasIds) this.endSentence();
      } else if (isStructureLine(text)) {
        this.structure(text.trim(), line);
      } else if (isTable && /\b(lemma|tag|[ux]?pos)/i.test(text) && isHeader(written)) {
        // Tables that were joined have the header of each.
        this.endSentence();
      } else if (index > (header?.index ?? -1)) {
        const cells = written.map((cell) => this.tidy(cell, line));
        const previous = this.rows.at(-1)?.cells;
        if (!marksSentences && previous && startsSentence(previous, cells, columns)) {
          if (!hasIds && !columns.includes('id'))
            this.note(line, 'Nothing marks the sentences, so they were cut at final punctuation.');
          this.endSentence();
        }
        this.rows.push({ line, cells, spaceAfter: true });
      }
    }
    this.endUnclosed();
    return withEnglishAsForeign(this.batch);
  }

  private structure(text: string, line: number): void {
    const [, slash, element = ''] = /^<(\/?)([\w-]*)/.exec(text)!;
    const name = element.toLowerCase().replace(/^sentence$/, 's');
    if (name === 'g' && this.rows.length > 0) this.rows.at(-1)!.spaceAfter = false;
    if (!BREAKS.has(name)) return;
    if (name === 's' && slash) this.endSentence();
    else this.endUnclosed();
    if (name === 's' && !slash && !text.endsWith('/>')) {
      const id = /\sid=(?:"([^"]*)"|'([^']*)'|([^\s>]+))/.exec(text)?.slice(1).join('');
      this.opening = { id: id?.replace(/[\s\0]+/g, ' ').trim(), line };
    }
  }

  private tidy(cell: string, line: number): string {
    if (this.isTable) return cell.replace(/\s+/g, ' ').trim();
    if (cell.trim() !== cell) this.note(line, 'White space around a column was dropped.');
    if (!cell.includes('\\x{')) return decodeEntities(cell).trim();
    this.note(line, 'Escapes such as \\x{2013} were read as their characters.');
    return decodeEntities(cell.replace(/\\x\{([\da-f]{2,6})\}/gi, '&#x$1;')).trim();
  }

  private endUnclosed(): void {
    if (this.opening && this.rows.length > 0) this.note(this.opening.line, 'An <s> has no </s>.');
    this.endSentence();
  }

  private endSentence(): void {
    const { rows, opening } = this;
    [this.rows, this.opening] = [[], undefined];
    if (rows.length === 0) return;
    const line = opening?.line ?? rows[0]!.line;
    const place = placeOf(rows[0]!.cells, this.columns);
    const id = opening?.id || (/^\S+$/.test(place) ? place : idByLine(line));
    collect(
      this.batch,
      () => sentenceOfTokens({ id, line }, this.tokensOf(rows), this.tags, this.options),
      this.options,
    );
  }

  private tokensOf(rows: readonly WordRow[]): Token[] {
    const all = rows.map((row) => this.fields(row));
    // Sketch Engine's lempos is the lemma with a letter for its part of speech: `game-n`.
    if (all.every(({ lemma = '' }) => /.-[a-z]$/.test(lemma)))
      for (const fields of all) fields.lemma = fields.lemma!.slice(0, -2).trim();
    const tokens: Token[] = [];
    for (let i = 0; i < rows.length; i++) {
      const { line, spaceAfter } = rows[i]!;
      const { id = '', form = '', misc = '' } = all[i]!;
      const [, first, last] = RANGE.exec(id) ?? [];
      const count = first ? Math.max(Number(last) - Number(first) + 1, 0) : 0;
      const words = first ? all.slice(i + 1, (i += count) + 1) : wordsOfToken(all[i]!);
      const isEmptyNode = /^\d+\.\d+$/.test(id);
      if (words.length > 0 && !isEmptyNode)
        tokens.push({
          line,
          form,
          words,
          spaceAfter: spaceAfter && !misc.includes('SpaceAfter=No'),
        });
    }
    return tokens;
  }

  private fields({ cells, line }: WordRow): Fields {
    if (cells.some((cell) => cell.includes(UNREADABLE)))
      throw new InputError(UNREADABLE_CAUSE, line);
    const fields = fieldsOf(cells, this.columns);
    if (cells.length < this.leastCells) {
      const isBare = /^\S+$/.test(fields.form ?? '') && !cells.slice(1).some(isKnownTag);
      const found = `Expected ${this.leastCells} columns, found ${cells.length}.`;
      if (!isBare) throw new InputError(found, line);
      this.note(line, 'A word has no tag, and was kept without one.');
    }
    if (!this.isTable) return fields;
    for (const role of this.columns) {
      const cell = fields[role] ?? '';
      if (role !== 'form' && MISSING.test(cell)) fields[role] = '';
      // A gap in a column of numbers makes pandas write them all as 2.0.
      else if (role === 'head' || role === 'id') fields[role] = cell.replace(/^(\d+)\.0$/, '$1');
    }
    return fields.form ? fields : { ...fields, form: ' ', upos: '', tag: '' };
  }
}

/** English documents in a Czech corpus keep their parts of speech, but Czech grammars pass them by. */
function withEnglishAsForeign({ sentences, problems }: Batch): Batch {
  const has = (test: (tag: string) => boolean) => (sentence: Sentence) =>
    sentence.words.some(({ analyses }) => test(analyses[0]!.tag));
  const isEnglish = (sentence: Sentence) => has(isPennTag)(sentence) && !has(isCzechTag)(sentence);
  const first = sentences.find(isEnglish);
  if (!first || !sentences.some(has(isCzechTag))) return { sentences, problems };
  const foreign = (word: Word): Word => ({
    ...word,
    analyses: word.analyses.map((each) => {
      const feats = withField(each.feats, 'Foreign', 'Yes').split('|').sort().join('|');
      return { ...each, feats };
    }),
  });
  const cause = 'Sentences with Penn tags stand among the Czech ones. They are marked as foreign.';
  return {
    sentences: sentences.map((each) =>
      isEnglish(each) ? { ...each, words: each.words.map(foreign) } : each,
    ),
    problems: [...problems, { line: first.line, outcome: 'unknown tag', cause }],
  };
}
