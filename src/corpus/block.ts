import type { Analysis, ExtraLine, Sentence, Word } from './sentence';

/**
 * Some thousand sentences as columns, which IndexedDB stores and loads many times faster than
 * objects. A block is immutable and loses nothing of its sentences.
 *
 * Each table is a run of fixed-width rows. A text cell is an index into `strings`, and a cell
 * named `…End` says where this row's share of another table ends.
 */
export interface Block {
  /** The distinct texts, joined by `SEPARATOR`. */
  readonly strings: string;
  /** id, line, comments, extra lines, wordEnd */
  readonly sentences: Uint32Array;
  /** form, head + 1, relation, deps, misc, analysisEnd */
  readonly words: Cells;
  /** layer, lemma, tag, upos, feats */
  readonly analyses: Cells;
}

/** The narrower, wherever the numbers fit. */
type Cells = Uint16Array | Uint32Array;

/** Readers refuse a sentence that holds this character. */
const SEPARATOR = '\0';
const SENTENCE_CELLS = 5;
const WORD_CELLS = 6;
const ANALYSIS_CELLS = 5;

/** For the cells, until it is known how wide they need to be. */
let scratch = new Uint32Array(0);

export function packBlock(all: readonly Sentence[]): Block {
  const indexes = new Map<string, number>([['', 0]]);
  const cell = (text: string) => {
    let index = text ? indexes.get(text) : 0;
    if (index === undefined) indexes.set(text, (index = indexes.size));
    return index;
  };
  let [wordCount, analysisCount] = [0, 0];
  for (const { words } of all) {
    wordCount += words.length;
    for (const { analyses } of words) analysisCount += analyses.length;
  }
  const sentences = new Uint32Array(all.length * SENTENCE_CELLS);
  const [wordCells, analysisCells] = [wordCount * WORD_CELLS, analysisCount * ANALYSIS_CELLS];
  if (scratch.length < wordCells + analysisCells)
    scratch = new Uint32Array(2 * (wordCells + analysisCells));
  const words = scratch.subarray(0, wordCells);
  const analyses = scratch.subarray(wordCells, wordCells + analysisCells);
  let [w, a] = [0, 0];
  all.forEach((sentence, index) => {
    for (const word of sentence.words) {
      for (const { layer, lemma, tag, upos, feats } of word.analyses) {
        analyses[a++] = cell(layer);
        analyses[a++] = cell(lemma);
        analyses[a++] = cell(tag);
        analyses[a++] = cell(upos);
        analyses[a++] = cell(feats);
      }
      words[w++] = cell(word.form);
      words[w++] = word.head + 1;
      words[w++] = cell(word.relation);
      words[w++] = cell(word.deps);
      words[w++] = cell(word.misc);
      words[w++] = a / ANALYSIS_CELLS;
    }
    const { id, line, comments } = sentence;
    const extraLines = sentence.extraLines.map(({ position, text }) => `${position} ${text}`);
    const row = [cell(id), line, cell(comments.join('\n')), cell(extraLines.join('\n'))];
    sentences.set([...row, w / WORD_CELLS], index * SENTENCE_CELLS);
  });
  const isSmall = Math.max(indexes.size, analysisCount) < 2 ** 16;
  return {
    strings: [...indexes.keys()].join(SEPARATOR),
    sentences,
    words: isSmall ? new Uint16Array(words) : words.slice(),
    analyses: isSmall ? new Uint16Array(analyses) : analyses.slice(),
  };
}

/** Unpacks any one sentence of a block without touching the others. */
export class BlockReader {
  readonly length: number;
  private readonly strings: readonly string[];

  constructor(private readonly block: Block) {
    this.strings = block.strings.split(SEPARATOR);
    this.length = block.sentences.length / SENTENCE_CELLS;
  }

  /** Whether any field of any sentence is this text: a quick way to pass a block over. */
  mentions(text: string): boolean {
    return this.strings.includes(text);
  }

  all(): Sentence[] {
    return Array.from({ length: this.length }, (_, index) => this.sentence(index));
  }

  sentence(index: number): Sentence {
    const { sentences } = this.block;
    const row = index * SENTENCE_CELLS;
    const words: Word[] = [];
    for (let i = sentences[row - 1] ?? 0; i < sentences[row + 4]!; i++) words.push(this.word(i));
    return {
      id: this.text(sentences, row),
      line: sentences[row + 1]!,
      comments: lines(this.text(sentences, row + 2)),
      words,
      extraLines: lines(this.text(sentences, row + 3)).map(extraLine),
    };
  }

  private word(index: number): Word {
    const { words } = this.block;
    const row = index * WORD_CELLS;
    const analyses: Analysis[] = [];
    for (let i = words[row - 1] ?? 0; i < words[row + 5]!; i++) analyses.push(this.analysis(i));
    return {
      form: this.text(words, row),
      analyses,
      head: words[row + 1]! - 1,
      relation: this.text(words, row + 2),
      deps: this.text(words, row + 3),
      misc: this.text(words, row + 4),
    };
  }

  private analysis(index: number): Analysis {
    const { analyses } = this.block;
    const row = index * ANALYSIS_CELLS;
    return {
      layer: this.text(analyses, row),
      lemma: this.text(analyses, row + 1),
      tag: this.text(analyses, row + 2),
      upos: this.text(analyses, row + 3),
      feats: this.text(analyses, row + 4),
    };
  }

  private text(table: Cells, cell: number): string {
    return this.strings[table[cell]!]!;
  }
}

function lines(text: string): string[] {
  return text ? text.split('\n') : [];
}

function extraLine(packed: string): ExtraLine {
  return { position: parseInt(packed), text: packed.slice(packed.indexOf(' ') + 1) };
}
