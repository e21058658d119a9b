import type { Encoding } from '../encoding';
import { InputError, type Problem } from '../problem';
import { TextSource } from '../text';
import { parseXml } from '../xml';
import { cutIntoParts, readPart, type FormatName, type ImportOptions } from './corpus-file';
import type { Batch, ReadOptions } from './corpus-format';
import type { CorpusInput } from './inputs';
import type { PmlLayer } from './pml-nodes';
import { readPml, type PmlFile } from './pml-reader';
import { openSource } from './source';
import type { ColumnRole } from './vertical-columns';

/** The layers refer to each other, so they are held whole. A real one is a hundredth of this. */
export const MAX_PML_LENGTH = 50_000_000;

/** A stretch of an input, in any format. Getting it is cheap; `read` is the work. */
export interface InputPart {
  readonly format: FormatName;
  readonly encoding: Encoding;
  readonly columns?: readonly ColumnRole[] | undefined;
  readonly text: string;
  read(): Batch;
}

interface Reading {
  readonly onBytes?: (count: number) => void;
  readonly partLength?: number;
}

export async function* partsOf(
  input: CorpusInput,
  options: ImportOptions & ReadOptions,
  { onBytes, partLength }: Reading = {},
): AsyncIterable<InputPart> {
  if (input.layers) {
    yield await pmlPart(input, input.layers, options, onBytes);
    return;
  }
  const bytes = openSource(input.sources[0]!, onBytes);
  for await (const part of cutIntoParts(bytes, options, partLength)) {
    yield { ...part, read: () => readPart(part, options) };
  }
}

async function pmlPart(
  { sources }: CorpusInput,
  layers: readonly PmlLayer[],
  options: ImportOptions & ReadOptions,
  onBytes: Reading['onBytes'],
): Promise<InputPart> {
  if ((options.format ?? 'pml') !== 'pml') throw new InputError('This can only be read as PML.');
  const files: Partial<Record<PmlLayer, PmlFile>> = {};
  const repairs: Problem[] = [];
  let encoding: Encoding | undefined;
  let allText = '';
  for (const [i, source] of sources.entries()) {
    const { name } = source;
    const decoder = new TextSource(openSource(source, onBytes), options.encoding);
    let text = '';
    try {
      for await (const piece of decoder.pieces()) {
        if ((text += piece).length > MAX_PML_LENGTH) {
          throw new InputError(`A PML file may have at most ${MAX_PML_LENGTH} characters.`);
        }
      }
      files[layers[i]!] = { name, root: parseXml(text) };
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.message, error.line, name) : error;
    }
    repairs.push(...decoder.problems.map((problem) => ({ ...problem, file: name })));
    encoding ??= decoder.encoding;
    allText += text;
  }
  const read = () => {
    const { sentences, problems } = readPml({ ...files, m: files.m! }, options);
    return { sentences, problems: [...repairs, ...problems] };
  };
  return { format: 'pml', encoding: encoding ?? 'utf-8', text: allText, read };
}
