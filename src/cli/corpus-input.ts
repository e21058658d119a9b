import { Command, InvalidArgumentError, Option } from 'commander';
import { layersOf, offersLayer } from '../corpus/layers';
import type { Sentence } from '../corpus/sentence';
import { TAGSET_NAMES } from '../corpus/tagsets/tagset';
import { FORMAT_NAMES, type FormatName, type ImportOptions } from '../formats/corpus/corpus-file';
import type { ReadOptions } from '../formats/corpus/corpus-format';
import { findInputs, type CorpusInput } from '../formats/corpus/inputs';
import { partsOf } from '../formats/corpus/read-input';
import type { Source } from '../formats/corpus/source';
import { checkColumns, COLUMN_ROLES, type ColumnRole } from '../formats/corpus/vertical-columns';
import { ENCODINGS } from '../formats/encoding';
import { firstMentions, InputError, locate } from '../formats/problem';
import { naming, sourcesAt } from './files';
import { complain, Failure, inform } from './output';

export interface CorpusOptions extends ReadOptions, ImportOptions {
  readonly input?: string;
}

export function withCorpusOptions(command: Command): Command {
  const override = (flag: string, choices: readonly string[]) =>
    new Option(flag, 'if not the one detected').choices(choices);
  return command
    .argument('[FILE...]', 'corpus files, folders or zips; "-" or none is standard input')
    .option('--input <LAYER>', "the CSTS layer: manual, ambig, desam, or a tagger's name")
    .addOption(override('--format <NAME>', FORMAT_NAMES))
    .addOption(override('--encoding <NAME>', ENCODINGS))
    .addOption(override('--tagset <NAME>', TAGSET_NAMES))
    .option(
      '--columns <LIST>',
      `a vertical's columns in order, of ${COLUMN_ROLES.join(',')}`,
      readColumns,
    );
}

/** Manatee calls the form `word`, and a column may be left unnamed. */
function readColumns(list: string): ColumnRole[] {
  const columns = list.split(',').map((written) => {
    const name = written
      .trim()
      .replace(/^word$/, 'form')
      .replace(/^[-_]?$/, 'ignore');
    const role = COLUMN_ROLES.find((each) => each === name);
    if (!role) throw new InvalidArgumentError(`A column is one of ${COLUMN_ROLES.join(', ')}.`);
    return role;
  });
  try {
    checkColumns(columns);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
  return columns;
}

/**
 * Hands over the files' sentences a batch at a time, and reports what was skipped or repaired.
 * A file that cannot be read does not stop the others. Returns how many sentences were skipped.
 */
export async function readCorpus(
  files: readonly string[],
  options: CorpusOptions,
  take: (sentences: readonly Sentence[], format: FormatName, file: string) => Promise<void> | void,
): Promise<number> {
  let skipped = 0;
  for (const input of await inputsAt(files.length > 0 ? files : ['-'])) {
    const isNew = firstMentions();
    let isFirst = true;
    let isEncodingKnown = options.encoding !== undefined;
    await reporting(input.name, async () => {
      for await (const part of partsOf(input, options)) {
        // Nothing in a file names its code page, and here no preview shows the guess.
        if (!isEncodingKnown && !part.encoding.startsWith('utf')) {
          inform(
            `${input.name}: read as ${part.encoding}. If that is wrong, give --encoding or save it as UTF-8.`,
          );
          isEncodingKnown = true;
        }
        const { sentences, problems } = part.read();
        for (const { file = input.name, line, outcome, cause } of problems.filter(isNew)) {
          const report = outcome === 'skipped' ? complain : inform;
          report(`${locate(file, line)}: ${outcome}: ${cause}`);
          if (outcome === 'skipped') skipped++;
        }
        if (options.input && isFirst) checkLayer(sentences, options.input);
        isFirst = false;
        await take(sentences, part.format, input.name);
      }
    });
  }
  return skipped;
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

async function reporting(name: string, work: () => Promise<void>): Promise<void> {
  try {
    await naming(name, work);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    complain(error.message, error.status);
  }
}

function checkLayer(sentences: readonly Sentence[], layer: string): void {
  const layers = layersOf(sentences);
  if (layers.size > 0 && !offersLayer(layers, layer)) {
    throw new InputError(`There is no layer "${layer}" here, only ${[...layers].join(', ')}.`);
  }
}
