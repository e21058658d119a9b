import type { ImportOptions } from '../formats/corpus/corpus-file';
import type { Preview } from '../formats/corpus/preview';
import { sizeOf } from '../formats/corpus/source';
import { firstMentions } from '../formats/problem';
import { newId } from '../lexicon/entries/entry';
import { fingerprint } from '../corpus/fingerprint';
import type { Recipe } from '../pipeline/recipe';
import { addFile, listFiles, MAX_PROBLEMS, type FileContents } from '../storage/corpus';
import type { PipelineRun } from './block-analysis';
import { JobError } from '../threads/failure';
import type { CorpusInput, FoundInputs } from '../formats/corpus/inputs';
import { transferring } from '../threads/transfer';
import { cuttingPool, pipelinePool, viewPool } from './pools';
import { MANY_BLOCKS, showFirstBlock } from './run-pipeline';

const BYTES_PER_WORKER = 2_000_000;

/** Opens zips and groups PML layers, while the importing workers start. A file from a chosen folder keeps its path in its name. */
export function listInputs(files: readonly File[]): Promise<FoundInputs> {
  cuttingPool.prepare();
  pipelinePool.prepare(
    Math.ceil(files.reduce((sum, { size }) => sum + size, 0) / BYTES_PER_WORKER),
  );
  const named = files.map((file) => ({
    name: file.webkitRelativePath || file.name,
    content: file,
  }));
  return viewPool.run('listInputs', [named]);
}

/** While the user looks at it, the importing workers load the filter and the parser that it will need. */
export async function previewInput(
  input: CorpusInput,
  options: ImportOptions,
  recipe: Recipe,
): Promise<Preview> {
  const preview = await viewPool.run('previewInput', [input, options]);
  // The import would meet the same fault, and report it.
  pipelinePool
    .runOnEach('prepareFor', [preview.sentences, preview.language, recipe])
    .catch(() => undefined);
  return preview;
}

export function languageOfFile(input: CorpusInput, options: ImportOptions, signal: AbortSignal) {
  return viewPool.run('findLanguage', [input, options], signal);
}

export interface Replacing {
  /** Whether it takes the place of a file of the same name. */
  readonly replaces?: boolean;
}

/** Stores the input whole, or leaves only blocks that nothing refers to. */
export async function importFile(
  input: CorpusInput,
  { replaces, ...options }: ImportOptions & Replacing,
  run: PipelineRun,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const id = newId('c');
  const size = input.sources.reduce((sum, source) => sum + sizeOf(source), 0);
  let tableBytes = 0;
  const contents = input.isTable
    ? await pipelinePool.run(
        'importTable',
        [input, id, options.language, (count) => onProgress((tableBytes += count) / size)],
        signal,
      )
    : joinParts(
        await importParts(input, options, id, run, (bytes) => onProgress(bytes / size), signal),
      );

  const files = await listFiles();
  const replaced = files.find(({ name }) => replaces && name === input.name);
  const others = files.filter((file) => file !== replaced);
  const twin = others.find((other) => other.fingerprint === contents.fingerprint);
  if (twin) throw new JobError({ cause: `This is already in the corpus, as ${twin.name}.` });
  let { name } = input;
  for (let copy = 2; others.some((other) => other.name === name); copy++) {
    name = `${input.name} (${copy})`;
  }
  await addFile({ id, name, addedAt: replaced?.addedAt ?? Date.now(), ...contents }, replaced);
}

/** One worker cuts, and all the others read and store. If one fails, none is left running. */
async function importParts(
  input: CorpusInput,
  options: ImportOptions,
  fileId: string,
  run: PipelineRun,
  onStored: (bytes: number) => void,
  cancelled: AbortSignal,
): Promise<FileContents[]> {
  const finished = new AbortController();
  const signal = AbortSignal.any([cancelled, finished.signal]);
  const parts: Promise<FileContents>[] = [];
  let firstVerbs: Promise<void> | undefined;
  const cut = () => cuttingPool.run('nextPart', [], signal);
  try {
    await cuttingPool.run('startCutting', [input, options], signal);
    for (let next = await cut(); next; next = await cut()) {
      const { bytesRead } = next;
      if (parts.length === MANY_BLOCKS - 1) {
        // Waiting for it puts its parsing before the reading of the rest.
        const { blocks, sentences, withTrees } = await parts[0]!;
        if (withTrees < sentences) {
          // The run that follows the import would meet the same fault, and report it.
          firstVerbs = showFirstBlock(blocks[0]!, input.name, run, signal).catch(() => undefined);
        }
      }
      const part = transferring(next.part, next.part.bytes.buffer as ArrayBuffer);
      const stored = pipelinePool.run(
        'importPart',
        [part, options, fileId, parts.length, run],
        signal,
      );
      stored.then(
        () => onStored(bytesRead),
        (error: unknown) => finished.abort(error),
      );
      parts.push(stored);
      // The cutter keeps only so far ahead, or the whole file would wait in memory.
      await Promise.allSettled([parts.at(-2 * pipelinePool.size)]);
    }
    await firstVerbs;
    return await Promise.all(parts);
  } finally {
    finished.abort();
    await Promise.allSettled(parts);
  }
}

function joinParts(parts: readonly FileContents[]): FileContents {
  const total = (count: (part: FileContents) => number) => parts.reduce((n, p) => n + count(p), 0);
  const problems = parts
    .flatMap((part) => part.problems)
    .filter(firstMentions())
    .slice(0, MAX_PROBLEMS);
  const sentences = total((part) => part.sentences);
  if (sentences === 0) {
    const first = problems.find(({ outcome }) => outcome === 'skipped');
    const cause = first
      ? `${first.cause} No sentence could be read.`
      : 'The file has no sentences.';
    throw new JobError({ cause, line: first?.line, file: first?.file });
  }
  return {
    fingerprint: fingerprint(parts.map((part) => part.fingerprint).join()),
    format: parts[0]!.format,
    encoding: parts.at(-1)!.encoding,
    language: parts[0]!.language,
    wasTagged: parts.every((part) => part.wasTagged) || undefined,
    blocks: parts.flatMap((part) => part.blocks),
    sentences,
    words: total((part) => part.words),
    withTrees: total((part) => part.withTrees),
    layers: [...new Set(parts.flatMap((part) => part.layers))],
    skipped: total((part) => part.skipped),
    repaired: total((part) => part.repaired),
    problems,
  };
}
