import { packBlock } from '../../corpus/block';
import { fingerprint } from '../../corpus/fingerprint';
import type { Sentence } from '../../corpus/sentence';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { openSource } from '../../formats/corpus/source';
import { readFrameTable, type NumberedRow } from '../../formats/frames/frame-table';
import { InputError, type Problem } from '../../formats/problem';
import { checkExample, sentenceOfExample } from '../../formats/frames/table-example';
import { TextSource } from '../../formats/files/text';
import type { Example } from '../../frames/frame-table';
import { lacksCase } from '../../frames/slot';
import type { LanguageChoice } from '../../languages/language';
import { MAX_PROBLEMS, storeBlock, type FileContents } from '../../storage/corpus';
import type { StoredExample, StoredRow } from '../../pipeline/table-rows';
import type { Failure } from '../../threads/failure';

const PER_BLOCK = { sentences: 1000, rows: 10_000 };
const PREVIEWED_ROWS = 8;

export interface TableHead {
  readonly tableRows: readonly NumberedRow[];
  readonly failure?: Failure;
}

export async function previewTable({ sources }: CorpusInput): Promise<TableHead> {
  const tableRows: NumberedRow[] = [];
  try {
    for await (const rows of readFrameTable(openSource(sources[0]!))) {
      tableRows.push(...rows.slice(0, PREVIEWED_ROWS - tableRows.length));
      if (tableRows.length === PREVIEWED_ROWS) break;
    }
    return { tableRows };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { tableRows, failure: { cause: error.message, line: error.line } };
  }
}

/** Streams a frame table into blocks. A bad example is left out, and its row keeps its count. */
export async function importTable(
  { sources }: CorpusInput,
  fileId: string,
  language: LanguageChoice | undefined,
  onBytes: (count: number) => void,
): Promise<FileContents> {
  const source = new TextSource(openSource(sources[0]!, onBytes));
  const writer = new TableWriter(fileId);
  const verbs = new Set<string>();
  let occurrences = 0;
  for await (const rows of readFrameTable(source)) {
    for (const row of rows.filter(({ count }) => count > 0)) {
      verbs.add(row.verb);
      occurrences += row.count;
      writer.add(row);
      if (writer.isFull()) await writer.flush();
    }
  }
  if (occurrences === 0) throw new InputError('The table counts no occurrences.');
  await writer.flush();
  const { blocks, fingerprints, places, words, skipped, problems } = writer;
  return {
    fingerprint: fingerprint(fingerprints.join()),
    format: 'a frame table',
    encoding: source.encoding ?? 'utf-8',
    language,
    blocks,
    sentences: places.size,
    words,
    withTrees: places.size,
    layers: [],
    skipped,
    repaired: source.problems.length,
    problems: [...source.problems, ...problems]
      .sort((a, b) => a.line - b.line)
      .slice(0, MAX_PROBLEMS),
    table: { occurrences, verbs: verbs.size },
  };
}

class TableWriter {
  readonly blocks: string[] = [];
  readonly fingerprints: string[] = [];
  readonly problems: Problem[] = [];
  /** A sentence with two verbs may be an example of both. It is kept once, by its fingerprint. */
  readonly places = new Map<string, Omit<StoredExample, 'word' | 'complements'>>();
  words = 0;
  skipped = 0;
  private readonly ids = new Set<string>();
  private sentences: Sentence[] = [];
  private rows: StoredRow[] = [];
  private block: string;

  constructor(private readonly fileId: string) {
    this.block = `${fileId}/0`;
  }

  add(row: NumberedRow): void {
    const { verb, frame, count, passive, line } = row;
    const examples = (row.examples ?? []).flatMap((example, i) => {
      try {
        return this.place(example, row);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const cause = `Example ${i + 1} of ${verb}: ${error.message}`;
        if (this.skipped++ < MAX_PROBLEMS) this.problems.push({ line, outcome: 'skipped', cause });
        return [];
      }
    });
    this.rows.push({
      verb,
      frame,
      count,
      passive,
      examples: examples.length > 0 ? examples : undefined,
    });
  }

  isFull(): boolean {
    return this.sentences.length >= PER_BLOCK.sentences || this.rows.length >= PER_BLOCK.rows;
  }

  async flush(): Promise<void> {
    const { block: id, sentences, rows } = this;
    if (rows.length === 0) return;
    const [block, tableRows] = [packBlock(sentences), JSON.stringify(rows)];
    await storeBlock({ id, block, caseless: lacksCase(sentences), tableRows });
    this.blocks.push(id);
    // The file's id is new each time, and the same table is to be noticed under another name.
    this.fingerprints.push(fingerprint(block.strings + tableRows.replaceAll(this.fileId, '')));
    [this.sentences, this.rows] = [[], []];
    this.block = `${this.fileId}/${this.blocks.length}`;
  }

  private place(example: Example, { frame, line }: NumberedRow): StoredExample {
    const { sentence: given, word, complements, confidences } = example;
    const key = fingerprint(`${given}\n${example.conllu}`);
    let place = this.places.get(key);
    if (place) {
      checkExample(example, frame, place.length);
    } else {
      const sentence = sentenceOfExample(example, line);
      const { length } = sentence.words;
      checkExample(example, frame, length);
      // Shards often number their sentences alike, and an assignment must name just one.
      const id = this.ids.has(given) ? `${given}~${key.slice(-4)}` : given;
      this.ids.add(given);
      const index = this.sentences.push({ ...sentence, id }) - 1;
      place = { block: this.block, index, sentence: id, length };
      this.places.set(key, place);
      this.words += length;
    }
    return { ...place, word, complements, confidences };
  }
}
