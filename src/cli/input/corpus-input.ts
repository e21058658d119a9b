import { languageOfPart } from '../../formats/corpus/corpus-language';
import { findInputs, type CorpusInput } from '../../formats/corpus/inputs';
import { partsOf, withOwnBytes } from '../../formats/corpus/read-input';
import { sizeOf, type Source } from '../../formats/corpus/source';
import { InputError } from '../../formats/problem';
import type { LanguageChoice } from '../../languages/language';
import type { CorpusOptions } from '../options/corpus-options';
import { Crew } from '../threads/crew';
import { FileReport } from './file-report';
import { naming, reporting, sourcesAt } from './files';
import { complain, inform } from '../output/output';
import { hideProgress, progressBar } from '../output/progress';
import { newBlockId, onParts, type SentenceBatch, type Task } from '../threads/task';

/** In bytes. Small parts are shared out evenly, and their sentences are garbage while it is cheap. */
const PART_LENGTH = 250_000;

/** Hands over the files' sentences a batch at a time, on this thread. */
export function readCorpus(
  files: readonly string[],
  options: CorpusOptions,
  take: (batch: SentenceBatch) => Promise<void> | void,
): Promise<number> {
  const task = { name: '', prepare: () => (batch: SentenceBatch) => batch };
  return processCorpus(files, { ...options, threads: 1 }, [task, undefined], take);
}

/**
 * Does the task on every part of the files, on several threads, and hands over the results in the
 * corpus's order. What was skipped or repaired is reported in that order too. A file that cannot
 * be read does not stop the others. Returns how many sentences were skipped.
 */
export async function processCorpus<Setup, Result>(
  files: readonly string[],
  { takeTable, ...options }: CorpusOptions,
  [task, setup]: readonly [Task<Setup, Result>, Setup],
  take: (result: Result) => Promise<void> | void,
): Promise<number> {
  const { threads = 1, input: layer } = options;
  const crew = await Crew.for(onParts(task), setup, threads);
  const inputs = await inputsAt(files.length > 0 ? files : ['-']);
  const sizes = inputs.flatMap(({ sources }) => sources.map(sizeOf));
  const showProgress = progressBar(sizes.includes(0) ? 0 : sizes.reduce((a, b) => a + b, 0));
  let [bytesRead, bytesCut, skipped] = [0, 0, 0];

  async function processInput(input: CorpusInput, report: FileReport): Promise<void> {
    if (input.isTable && takeTable)
      return crew.inTurn(() => report.unlessFailed(() => takeTable(input)));
    if (input.isTable && !options.format)
      throw new InputError(
        'This is a frame table, which only sum, hierarchy, draft and the page read.',
      );
    // A layer is looked for in the first part, and may not be in the first sentences.
    const partLength = layer ? undefined : PART_LENGTH;
    const cutting = { partLength, onBytes: (count: number) => (bytesRead += count) };
    let isFirst = true;
    let language: LanguageChoice | undefined;
    for await (const part of partsOf(input, options, cutting)) {
      if (report.hasFailed) break;
      language ??= await languageOfPart(input.name, part, options);
      const origin = { block: newBlockId(), file: input.name, language };
      const job = {
        ...origin,
        part: withOwnBytes(part),
        options,
        layer: isFirst ? layer : undefined,
      };
      const position = bytesRead;
      // A small corpus is done before a thread could start.
      await crew.give(job, (bytesCut += part.bytes.length) >= PART_LENGTH, (done) =>
        report.unlessFailed(async () => {
          const { problems, result } = await done;
          skipped += report.onPart(part.encoding, problems);
          await take(result);
          showProgress(position);
        }),
      );
      isFirst = false;
    }
  }

  try {
    for (const input of inputs) {
      const report = new FileReport(input.name, options.encoding);
      await processInput(input, report).catch((error: unknown) =>
        crew.inTurn(() => report.unlessFailed(() => Promise.reject(error as Error))),
      );
    }
    await crew.finish();
    return skipped;
  } finally {
    crew.stop();
    hideProgress();
  }
}

async function inputsAt(paths: readonly string[]): Promise<CorpusInput[]> {
  const sources: Source[][] = [];
  // Standard input can be read only once.
  for (const path of paths.filter((each, i) => each !== '-' || paths.indexOf(each) === i)) {
    await reporting(path, async () => {
      sources.push(await sourcesAt(path));
      if (sources.at(-1)!.length === 0) throw new InputError('The folder has no files.');
    });
  }
  const { inputs, notes } = await naming(paths.join(', '), () => findInputs(sources.flat()));
  for (const { name, outcome, cause } of notes) {
    if (outcome === 'refused') complain(`${name}: ${cause}`);
    else inform(`${name}: ${outcome}: ${cause}`);
  }
  return inputs;
}
