import { NO_HEAD, withField, type Analysis, type Sentence, type Word } from '../../corpus/sentence';
import { isPennTag } from '../../corpus/tagsets/penn';
import { isCzechTag } from '../../corpus/tagsets/tagset';
import { UNREADABLE } from '../encoding';
import { InputError } from '../problem';
import { UNREADABLE_CAUSE } from '../text';
import { fromUtf8 } from '../utf8';
import {
  collect,
  idByLine,
  searchFrom,
  type Batch,
  type CorpusFormat,
  type ReadOptions,
} from './corpus-format';
import { decodeEntities } from './sgml-entities';
import { TagReader } from './tag-reader';
import {
  detectColumns,
  headerLength,
  isKnownTag,
  isStructureLine,
  sampleRows,
  type ColumnRole,
} from './vertical-columns';

const SENTENCE_START = /^[ \t]?<s(entence)?[\s>]/im;
const BLANK_BETWEEN_WORDS = /[^>\s][ \t]{0,9}\n[ \t]*\n[^<\s]/;
const FINAL_MARK = /^[.!?…]+$/;
/** No sentence goes on past these. Any other element may stand inside one. */
const BREAKS = new Set(['s', 'p', 'doc', 'text', 'opus', 'block']);
/** What taggers write where they have no lemma. */
const NO_LEMMA = new Set(['#num#', '@card@', '@ord@', '<unknown>']);

/** The format of Manatee, KonText and Sketch Engine: a word a line, among lines of structure. */
export const vertical: CorpusFormat = {
  title: 'Vertical',

  recognises(head) {
    const rows = sampleRows(head);
    const most = (test: (row: string[]) => boolean) => 2 * rows.filter(test).length > rows.length;
    if (SENTENCE_START.test(head)) return most((row) => row.length > 1 || !row[0]!.includes('<'));
    if (/^1\t(?:[^\t\n]*\t){6}/m.test(head) && most(([id]) => /^[\d#]/.test(id!))) return false;
    return most((row) => row.length > 1 && row.some(isKnownTag) && !/^(\d+$|# )/.test(row[0]!));
  },

  nextBoundary(text, offset, head) {
    const has = (mark: RegExp) => mark.test(head) || mark.test(text);
    if (has(SENTENCE_START)) return searchFrom(text, offset, /(?<=\n)<s(entence)?[\s>]/gi);
    return has(BLANK_BETWEEN_WORDS)
      ? searchFrom(text, offset, /(?<=\n\n)/g)
      : searchFrom(text, offset, /(?<=\n[.!?]\t.{0,200}\n)[\p{L}\d]/gu);
  },

  read: (bytes, firstLine, options) => new VerticalReader(fromUtf8(bytes), options).read(firstLine),
};

/** With no tags to go by, only a word on each line tells a vertical from marked-up text. */
function checkUntagged(text: string): void {
  const rows = sampleRows(text);
  if (4 * rows.filter(([form]) => form!.trim().includes(' ')).length > rows.length) {
    throw new InputError('A vertical has one word on a line, and columns separated by tabs.', 1);
  }
}

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  spaceAfter: boolean;
}

class VerticalReader {
  private readonly batch: Batch = { sentences: [], problems: [] };
  private readonly noted = new Set<string>();
  private readonly tags: TagReader;
  private readonly columns: readonly ColumnRole[];
  private readonly leastCells: number;
  private rows: Row[] = [];
  /** The `<s>` that is open. */
  private opening: { id: string | undefined; line: number } | undefined;

  constructor(
    private readonly text: string,
    private readonly options: ReadOptions,
  ) {
    this.tags = new TagReader(this.batch.problems, options.tagset);
    this.columns = options.columns ?? detectColumns(sampleRows(text));
    if (!this.columns.some((role) => role === 'tag' || role === 'upos')) checkUntagged(text);
    this.leastCells = 1 + this.columns.findLastIndex((role) => /^(form|tag|upos)$/.test(role));
  }

  read(firstLine: number): Batch {
    const marksSentences = SENTENCE_START.test(this.text) || BLANK_BETWEEN_WORDS.test(this.text);
    const lines = this.text.split('\n');
    const header = firstLine === 1 ? headerLength(lines) : 0;
    if (header > 0) this.note(header, 'A header row was dropped, with any title above it.');
    lines.forEach((text, index) => {
      const line = firstLine + index;
      if (!text.trim()) {
        if (!this.opening) this.endSentence();
      } else if (isStructureLine(text)) {
        this.structure(text.trim(), line);
      } else if (index >= header) {
        const cells = this.cellsOf(text, line);
        if (!marksSentences && this.startsSentence(cells)) {
          this.note(line, 'Nothing marks the sentences, so they were cut at final punctuation.');
          this.endSentence();
        }
        this.rows.push({ line, cells, spaceAfter: true });
      }
    });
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

  private cellsOf(text: string, line: number): string[] {
    return text.split('\t').map((cell) => {
      if (cell.trim() !== cell) this.note(line, 'White space around a column was dropped.');
      if (!cell.includes('\\x{')) return decodeEntities(cell).trim();
      this.note(line, 'Escapes such as \\x{2013} were read as their characters.');
      return decodeEntities(cell.replace(/\\x\{([\da-f]{2,6})\}/gi, '&#x$1;')).trim();
    });
  }

  private startsSentence(cells: readonly string[]): boolean {
    const column = this.columns.indexOf('form');
    const previous = this.rows.at(-1)?.cells[column] ?? '';
    return FINAL_MARK.test(previous) && /^[\p{Lu}„«]/u.test(cells[column] ?? '');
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
    // Sketch Engine's lempos is the lemma with a letter for its part of speech: `game-n`.
    const isLempos = rows.every((row) => /.-[a-z]$/.test(this.cell(row, 'lemma')));
    collect(this.batch, () => {
      const words = rows.map((row, i) => this.word(row, i + 1, rows.length, isLempos));
      return { id: opening?.id || idByLine(line), line, comments: [], words, extraLines: [] };
    });
  }

  private word(row: Row, number: number, length: number, isLempos: boolean): Word {
    const { cells, line } = row;
    if (cells.some((cell) => cell.includes(UNREADABLE)))
      throw new InputError(UNREADABLE_CAUSE, line);
    const due = this.leastCells;
    if (cells.length < due) {
      throw new InputError(
        `Expected ${due} columns separated by tabs, found ${cells.length}.`,
        line,
      );
    }
    const form = this.cell(row, 'form');
    if (!form) throw new InputError('The column of the word form is empty.', line);
    const value = (role: ColumnRole) => this.cell(row, role).replace(/^_$/, '');
    const code = (role: ColumnRole) => value(role).replace(/\s/g, '');
    const written = isLempos ? value('lemma').slice(0, -2).trim() : value('lemma');
    const lemma = NO_LEMMA.has(written) ? form : written;
    const analysis = {
      layer: '',
      lemma,
      tag: value('tag'),
      upos: code('upos'),
      feats: code('feats'),
    };
    const head = this.options.ignoreTrees ? NO_HEAD : this.head(row, number, length);
    return {
      form,
      analyses: this.splitAtBars(analysis, line).flatMap((each) => this.tags.read(each, line)),
      head,
      relation: head === NO_HEAD ? '' : code('relation'),
      deps: '',
      misc: row.spaceAfter ? '' : 'SpaceAfter=No',
    };
  }

  /** Manatee joins several values with bars, as for the two words in *aby*: `aby|být`. */
  private splitAtBars(analysis: Analysis, line: number): Analysis[] {
    const tags = analysis.tag.split('|');
    if (tags.length === 1 || !tags.every(isCzechTag)) return [analysis];
    this.note(line, 'Tags joined by "|" were read as alternatives.');
    const lemmas = analysis.lemma.split('|');
    return tags.map((tag, i) => ({ ...analysis, lemma: lemmas[i] ?? lemmas[0]!, tag }));
  }

  private head(row: Row, number: number, length: number): number {
    const offset = this.cell(row, 'offset');
    const text = offset || this.cell(row, 'head');
    if (/^[_-]?$/.test(text)) return NO_HEAD;
    const head = offset && Number(text) !== 0 ? number + Number(text) : Number(text);
    if (Number.isInteger(head) && head >= 0 && head <= length) return head;
    throw new InputError(`The head "${text}" names no word of the sentence.`, row.line);
  }

  private cell({ cells }: Row, role: ColumnRole): string {
    return cells[this.columns.indexOf(role)] ?? '';
  }

  /** Such slips run through a whole file, so each is noted once. */
  private note(line: number, cause: string): void {
    if (this.noted.has(cause)) return;
    this.noted.add(cause);
    this.batch.problems.push({ line, outcome: 'repaired', cause, recurs: true });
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
