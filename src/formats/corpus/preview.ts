import type { Sentence } from '../../corpus/sentence';
import { commonestTagset, type TagsetName } from '../../corpus/tagsets/tagset';
import type { LanguageChoice } from '../../languages/language';
import type { Encoding } from '../files/encoding';
import { InputError, type Problem } from '../problem';
import { fromUtf8 } from '../files/utf8';
import type { ColumnRole } from './columns/roles';
import { HEAD_LENGTH, sampleOf, shapeOf, type FormatName, type ImportOptions } from './corpus-file';
import type { Batch } from './corpus-format';
import { languageOfInput } from './corpus-language';
import type { CorpusInput } from './inputs';
import { partsOf, readPart, type Part } from './read-input';

const [SENTENCES, ROWS, PROBLEMS] = [2, 8, 50];

/** How an input would be read. Each setting is the one chosen or else the one detected, if any. */
export interface Preview {
  readonly format?: FormatName | undefined;
  readonly encoding?: Encoding | undefined;
  readonly tagset?: TagsetName | undefined;
  readonly language?: LanguageChoice | undefined;
  readonly wasTagged?: boolean | undefined;
  /** Only for a vertical or a table, as are `rows` and `shape`. */
  readonly columns?: readonly ColumnRole[] | undefined;
  /** The first words as cells, to choose the columns by. */
  readonly rows?: readonly (readonly string[])[] | undefined;
  /** What a choice of columns is remembered by. */
  readonly shape?: string | undefined;
  readonly sentences: readonly Sentence[];
  readonly problems: readonly Problem[];
  /** Why nothing can be read with these options. */
  readonly failure?: { readonly cause: string; readonly line?: number; readonly file?: string };
}

/** Reads only as much as detection looks at. */
export async function preview(
  input: CorpusInput,
  options: ImportOptions = {},
  read: (part: Part, options: ImportOptions) => Batch | Promise<Batch> = readPart,
): Promise<Preview> {
  let seen: Preview = { ...options, sentences: [], problems: [] };
  try {
    for await (const part of partsOf(input, options, { partLength: HEAD_LENGTH })) {
      const { format, encoding, columns, bytes } = part;
      const sample =
        format === 'pml' ? undefined : sampleOf(format, fromUtf8(bytes.subarray(0, HEAD_LENGTH)));
      seen = {
        ...seen,
        format,
        encoding,
        columns,
        rows: sample?.rows.slice(0, ROWS),
        shape: sample && shapeOf(sample),
      };
      const language = await languageOfInput(input, options);
      seen = { ...seen, language };
      const { sentences, problems, wasTagged } = await read(part, { ...options, language });
      return {
        ...seen,
        tagset: options.tagset ?? commonestTagset(sentences),
        wasTagged,
        sentences: sentences.slice(0, SENTENCES),
        problems: problems
          .toSorted((a, b) => Number(b.outcome === 'warning') - Number(a.outcome === 'warning'))
          .slice(0, PROBLEMS),
      };
    }
    return { ...seen, failure: { cause: 'The file has no sentences.' } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...seen, failure: { cause: error.message, line: error.line, file: error.file } };
  }
}
