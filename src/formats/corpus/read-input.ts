import { joinBytes, type Encoding } from '../files/encoding';
import { InputError, type Problem } from '../problem';
import { TextSource } from '../files/text';
import { fromUtf8 } from '../files/utf8';
import { parseXml } from '../syntax/xml';
import { cutIntoParts, readTextPart, type ImportOptions, type TextPart } from './corpus-file';
import type { Batch, ReadOptions } from './corpus-format';
import { doubtsAbout } from './doubts';
import type { CorpusInput } from './inputs';
import { withSlipsMended } from './tagger-slips';
import type { PmlLayer } from './pml/pml-nodes';
import { readPml, type PmlFile } from './pml/pml-reader';
import { openSource } from './source';

/** The layers refer to each other, so they are held whole. A real one is a hundredth of this. */
const MAX_PML_LENGTH = 50_000_000;

/** All the layers of a document, one after another in `bytes`. */
interface PmlPart extends Omit<TextPart, 'format' | 'firstLine'> {
  readonly format: 'pml';
  readonly files: readonly { layer: PmlLayer; name: string; length: number }[];
}

/** A stretch of an input, in any format, as plain data that any thread can read. */
export type Part = TextPart | PmlPart;

interface Cutting {
  readonly onBytes?: (count: number) => void;
  readonly partLength?: number;
}

export async function* partsOf(
  input: CorpusInput,
  options: ImportOptions,
  { onBytes, partLength }: Cutting = {},
): AsyncIterable<Part> {
  if (input.layers) yield await pmlPart(input, input.layers, options, onBytes);
  else yield* cutIntoParts(openSource(input.sources[0]!, onBytes), options, partLength);
}

export function readPart(part: Part, options: ReadOptions = {}): Batch {
  const read = part.format === 'pml' ? readPmlPart(part, options) : readTextPart(part, options);
  const { sentences, problems } = withSlipsMended(read, options);
  const file =
    part.format === 'pml' ? { file: part.files.find(({ layer }) => layer === 'm')?.name } : {};
  const isStart = part.format === 'pml' || (part.format !== 'text' && part.firstLine === 1);
  const doubts = isStart ? doubtsAbout({ sentences, problems }) : [];
  return { sentences, problems: [...problems, ...doubts.map((doubt) => ({ ...doubt, ...file }))] };
}

/** A part's buffer can move to another thread only if no other part has a share in it. */
export function withOwnBytes(part: Part): Part & { readonly bytes: Uint8Array<ArrayBuffer> } {
  const { bytes } = part;
  const isOwn = bytes.length === bytes.buffer.byteLength;
  return { ...part, bytes: isOwn ? (bytes as Uint8Array<ArrayBuffer>) : new Uint8Array(bytes) };
}

async function pmlPart(
  { sources }: CorpusInput,
  layers: readonly PmlLayer[],
  options: ImportOptions,
  onBytes: Cutting['onBytes'],
): Promise<PmlPart> {
  if ((options.format ?? 'pml') !== 'pml') throw new InputError('This can only be read as PML.');
  const files: PmlPart['files'][number][] = [];
  const pieces: Uint8Array[] = [];
  const problems: Problem[] = [];
  let encoding: Encoding | undefined;
  for (const [i, source] of sources.entries()) {
    const { name } = source;
    const text = new TextSource(openSource(source, onBytes), options.encoding);
    let length = 0;
    try {
      for await (const piece of text.utf8Pieces()) {
        pieces.push(piece);
        if ((length += piece.length) > MAX_PML_LENGTH) {
          throw new InputError(`A PML file may have at most ${MAX_PML_LENGTH} bytes.`);
        }
      }
    } catch (error) {
      throw inFile(name, error);
    }
    files.push({ layer: layers[i]!, name, length });
    problems.push(...text.problems.map((problem) => ({ ...problem, file: name })));
    encoding ??= text.encoding;
  }
  return {
    format: 'pml',
    encoding: encoding ?? 'utf-8',
    bytes: joinBytes(pieces),
    files,
    problems,
  };
}

function readPmlPart(part: PmlPart, options: ReadOptions): Batch {
  const files: Partial<Record<PmlLayer, PmlFile>> = {};
  let start = 0;
  for (const { layer, name, length } of part.files) {
    try {
      files[layer] = { name, root: parseXml(fromUtf8(part.bytes.subarray(start, start + length))) };
    } catch (error) {
      throw inFile(name, error);
    }
    start += length;
  }
  const { sentences, problems } = readPml({ ...files, m: files.m! }, options);
  return { sentences, problems: [...part.problems, ...problems] };
}

function inFile(name: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(error.message, error.line, name) : error;
}
