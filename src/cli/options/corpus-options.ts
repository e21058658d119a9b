import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { TAGSET_NAMES } from '../../corpus/tagsets/tagset';
import { FORMAT_NAMES } from '../../formats/corpus/corpus-file';
import { checkColumns, COLUMN_ROLES, type ColumnRole } from '../../formats/corpus/columns/roles';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { ENCODINGS } from '../../formats/files/encoding';
import { InputError } from '../../formats/problem';
import type { TaggingOptions } from '../../pipeline/tagging';
import { readCount } from './count-option';
import { withLanguageOption } from './language-option';

export interface CorpusOptions extends TaggingOptions {
  /** Whether the command may add lemmas and tags. */
  readonly mayTag?: boolean;
  readonly input?: string;
  readonly threads?: number;
  /** Set by a command that also reads frame tables. */
  readonly takeTable?: (table: CorpusInput) => Promise<void>;
}

export function threadsOption(): Option {
  return new Option('--threads <N>', 'how many to work on; the output is the same')
    .argParser(readCount)
    .default(availableParallelism(), 'one for each core');
}

export function withCorpusOptions(command: Command): Command {
  const override = (flag: string, choices: readonly string[]) =>
    new Option(flag, 'if not the one detected').choices(choices);
  return withLanguageOption(command)
    .argument('[FILE...]', 'corpus files, folders or zips; "-" or none is standard input')
    .option('--input <LAYER>', "the CSTS layer: manual, ambig, desam, or a tagger's name")
    .addOption(override('--format <NAME>', FORMAT_NAMES))
    .addOption(override('--encoding <NAME>', ENCODINGS))
    .addOption(override('--tagset <NAME>', TAGSET_NAMES))
    .option(
      '--columns <LIST>',
      `the columns of a vertical or a table in order, of ${COLUMN_ROLES.join(',')}`,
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
