import { layersOf, offersLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import type { FormatName } from '../../formats/corpus/corpus-file';
import type { Part } from '../../formats/corpus/read-input';
import { InputError, type Problem } from '../../formats/problem';
import type { LanguageChoice } from '../../languages/language';
import type { CorpusOptions } from '../options/corpus-options';
import { readForCommand } from '../input/tagger-input';

export interface SentenceBatch {
  readonly sentences: readonly Sentence[];
  readonly format: FormatName;
  readonly file: string;
  /** That of the file: as it was asked for, or else found. */
  readonly language: LanguageChoice;
}

export type Work<Result> = (batch: SentenceBatch) => Result | Promise<Result>;

/** What a command does to each batch, on any thread. Setups and results are plain data. */
export interface Task<Setup, Result> {
  /** That of its file in tasks/. */
  readonly name: string;
  prepare(setup: Setup): Work<Result> | Promise<Work<Result>>;
}

export interface Assignment {
  readonly part: Part;
  readonly file: string;
  readonly language: LanguageChoice;
  readonly options: CorpusOptions;
  /** A layer that the part must have. */
  readonly layer: string | undefined;
}

export interface Done<Result> {
  readonly problems: readonly Problem[];
  readonly result: Result;
}

export async function carryOut<Result>(
  { part, file, language, options, layer }: Assignment,
  work: Work<Result>,
): Promise<Done<Result>> {
  const { sentences, problems } = await readForCommand(part, options, language);
  if (layer) checkLayer(sentences, layer);
  return { problems, result: await work({ sentences, format: part.format, file, language }) };
}

function checkLayer(sentences: readonly Sentence[], layer: string): void {
  const layers = layersOf(sentences);
  if (layers.size > 0 && !offersLayer(layers, layer)) {
    throw new InputError(`There is no layer "${layer}" here, only ${[...layers].join(', ')}.`);
  }
}
