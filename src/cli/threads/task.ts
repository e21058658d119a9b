import { layersOf, offersLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import type { FormatName } from '../../formats/corpus/corpus-file';
import type { Part } from '../../formats/corpus/read-input';
import { InputError, type Problem } from '../../formats/problem';
import type { LanguageChoice } from '../../languages/language';
import type { CorpusOptions } from '../options/corpus-options';
import { readForCommand } from '../input/tagger-input';

export interface SentenceBatch {
  readonly block: string;
  readonly sentences: readonly Sentence[];
  readonly format: FormatName;
  readonly file: string;
  /** That of the file: as it was asked for, or else found. */
  readonly language: LanguageChoice;
}

export type Work<Result, Job = SentenceBatch> = (job: Job) => Result | Promise<Result>;

/** What a command does to each batch, on any thread. Setups, jobs and results are plain data. */
export interface Task<Setup, Result, Job = SentenceBatch> {
  /** That of its file in tasks/. */
  readonly name: string;
  /** Whether it is that file's task `onParts`. */
  readonly isOnParts?: true;
  prepare(setup: Setup): Work<Result, Job> | Promise<Work<Result, Job>>;
}

let blocks = 0;

/** A name for a batch, among all that the main thread gives out. */
export const newBlockId = (): string => String(blocks++);

interface Assignment extends Pick<SentenceBatch, 'block' | 'file' | 'language'> {
  readonly part: Part;
  readonly options: CorpusOptions;
  /** A layer that the part must have. */
  readonly layer: string | undefined;
}

/** The same task, for parts of a file that are still to be read. */
export function onParts<Setup, Result>(
  task: Task<Setup, Result>,
): Task<Setup, { problems: readonly Problem[]; result: Result }, Assignment> {
  return {
    name: task.name,
    isOnParts: true,
    async prepare(setup) {
      const work = await task.prepare(setup);
      return async ({ part, options, layer, ...origin }) => {
        const { sentences, problems } = await readForCommand(part, options, origin.language);
        if (layer) checkLayer(sentences, layer);
        return { problems, result: await work({ ...origin, sentences, format: part.format }) };
      };
    },
  };
}

function checkLayer(sentences: readonly Sentence[], layer: string): void {
  const layers = layersOf(sentences);
  if (layers.size > 0 && !offersLayer(layers, layer)) {
    throw new InputError(`There is no layer "${layer}" here, only ${[...layers].join(', ')}.`);
  }
}
