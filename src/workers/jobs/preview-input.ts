import type { ImportOptions } from '../../formats/corpus/corpus-file';
import { findInputs, type CorpusInput, type FoundInputs } from '../../formats/corpus/inputs';
import { preview, type Preview } from '../../formats/corpus/preview';

/** A `File` would lose its folder on the way to a worker, so the name goes beside it. */
export interface NamedBlob {
  readonly name: string;
  readonly content: Blob;
}

export function listInputs(files: readonly NamedBlob[]): Promise<FoundInputs> {
  return findInputs(files);
}

export function previewInput(input: CorpusInput, options: ImportOptions): Promise<Preview> {
  return preview(input, options);
}
