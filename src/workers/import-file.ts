import type { ImportOptions } from '../formats/corpus/corpus-file';
import type { CorpusInput } from '../formats/corpus/inputs';
import type { Preview } from '../formats/corpus/preview';
import { sizeOf } from '../formats/corpus/source';
import { firstMentions } from '../formats/problem';
import { newId } from '../lexicon/entry';
import { fingerprint } from '../corpus/fingerprint';
import { addFile, listFiles, MAX_PROBLEMS, type FileContents } from '../storage/corpus';
import { JobError } from './failure';
import type { StoredPart } from './jobs/import-share';
import type { Input, Offer } from './jobs/preview-input';
import { pipelinePool, together, viewPool } from './pool';

const BYTES_PER_SHARE = 4 << 20;
const MAX_SHARES = 4;

/** Opens zips and groups PML layers. A file from a chosen folder keeps its path in its name. */
export function listInputs(files: readonly File[]): Promise<Offer> {
  const named = files.map((file) => ({
    name: file.webkitRelativePath || file.name,
    content: file,
  }));
  return viewPool.run('listInputs', [named]);
}

export function previewInput(input: CorpusInput, options: ImportOptions = {}): Promise<Preview> {
  return viewPool.run('previewInput', [input, options]);
}

/** Stores the input whole, or leaves only blocks that nothing refers to. */
export async function importFile(
  input: Input,
  options: ImportOptions,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<void> {
  const id = newId('c');
  const size = input.sources.reduce((sum, source) => sum + sizeOf(source), 0);
  // A PML document is one part, and a table's rows share sentences, so neither can be shared out.
  const most = input.layers || input.isTable ? 1 : MAX_SHARES;
  const shares = Math.min(pipelinePool.size, most, Math.floor(size / BYTES_PER_SHARE) + 1);
  let bytesRead = 0;
  const onBytes = (count: number) => onProgress((bytesRead += count) / shares / size);
  const importShares = async () => {
    const stored = await together(signal, (signal) =>
      Array.from({ length: shares }, (_, share) =>
        pipelinePool.run('importShare', [input, options, id, [share, shares], onBytes], signal),
      ),
    );
    return joinParts(stored.flat().sort((a, b) => a.number - b.number));
  };
  const contents = input.isTable
    ? await pipelinePool.run('importTable', [input, id, onBytes], signal)
    : await importShares();

  const others = await listFiles();
  const twin = others.find((other) => other.fingerprint === contents.fingerprint);
  if (twin) throw new JobError({ cause: `This is already in the corpus, as ${twin.name}.` });
  let { name } = input;
  for (let copy = 2; others.some((other) => other.name === name); copy++) {
    name = `${input.name} (${copy})`;
  }
  await addFile({ id, name, addedAt: Date.now(), ...contents });
}

function joinParts(parts: readonly StoredPart[]): FileContents {
  const total = (count: (part: StoredPart) => number) => parts.reduce((n, p) => n + count(p), 0);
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
