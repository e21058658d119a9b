import type { ImportOptions } from '../../formats/corpus/corpus-file';
import { languageOfInput, withHabits } from '../../formats/corpus/corpus-language';
import { findInputs, type CorpusInput, type FoundInputs } from '../../formats/corpus/inputs';
import { preview, type Preview } from '../../formats/corpus/preview';
import { openSource } from '../../formats/corpus/source';
import { readFrameTable } from '../../formats/frames/frame-table';
import type { LanguageChoice } from '../../languages/language';
import { readTagged } from '../../pipeline/tagging';
import { readerOf } from '../block-cache';
import { taggerSourceOf } from '../tagger-source';

/** A `File` would lose its folder on the way to a worker, so the name goes beside it. */
interface NamedBlob {
  readonly name: string;
  readonly content: Blob;
}

export const listInputs = (files: readonly NamedBlob[]): Promise<FoundInputs> => findInputs(files);

export function previewInput(input: CorpusInput, options: ImportOptions): Promise<Preview> {
  return preview(input, options, (part, settled) =>
    readTagged(part, settled, taggerSourceOf(settled)),
  );
}

export async function findLanguage(
  input: CorpusInput,
  options: ImportOptions,
): Promise<LanguageChoice | undefined> {
  if (!input.isTable) return languageOfInput(input, options);
  for await (const [row] of readFrameTable(openSource(input.sources[0]!))) {
    if (!row) continue;
    // An older table names no language, whatever it is in.
    return row.language ? { code: row.language } : undefined;
  }
  return undefined;
}

/** The language with what the corpus's first sentences show of it. */
export async function habitsInCorpus(code: string, block: string): Promise<LanguageChoice> {
  return withHabits({ code }, (await readerOf(block)).all());
}
