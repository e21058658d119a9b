import type { ImportOptions } from '../../formats/corpus/corpus-file';
import { findInputs, type CorpusInput, type FoundInputs } from '../../formats/corpus/inputs';
import { preview, type Preview } from '../../formats/corpus/preview';
import { openSource } from '../../formats/corpus/source';
import { isFrameTable } from '../../formats/frame-table';

/** A `File` would lose its folder on the way to a worker, so the name goes beside it. */
interface NamedBlob {
  readonly name: string;
  readonly content: Blob;
}

/** A corpus file, or a frame table. */
export interface Input extends CorpusInput {
  readonly isTable?: boolean;
}

export interface Offer extends FoundInputs {
  readonly inputs: Input[];
}

export async function listInputs(files: readonly NamedBlob[]): Promise<Offer> {
  const found = await findInputs(files);
  const inputs: Input[] = [];
  for (const input of found.inputs) {
    const isTable = !input.layers && (await isFrameTable(openSource(input.sources[0]!)));
    inputs.push({ ...input, isTable });
  }
  return { ...found, inputs };
}

export function previewInput(input: CorpusInput, options: ImportOptions): Promise<Preview> {
  return preview(input, options);
}
