import { Command, InvalidArgumentError, Option } from 'commander';
import { DROPPING_STEPS, TIME_TESTS, type Cleaning } from '../../frames/cleaning';
import { FrameTable } from '../../frames/frame-table';
import { DEFAULT_SETTINGS } from '../../pipeline/settings';
import { examplesOption, printTable, type TableOptions } from '../output/frame-output';
import { printLines } from '../output/output';
import { adaptOption } from '../options/parser-option';
import { task as countFrames } from '../tasks/count-frames';
import { task as listOccurrences } from '../tasks/list-occurrences';
import { observeCorpus, withTreeOptions, type TreeOptions } from '../input/tree-input';

interface Options extends TreeOptions, TableOptions {
  readonly occurrences?: true;
  readonly adapt?: true;
  readonly keep?: readonly string[];
  readonly timeTest: Cleaning['timeTest'];
}

const STEP_FLAGS = ['particles', 'focusing-words', 'time-adverbs', 'causal-clauses'];
const defaults = DEFAULT_SETTINGS;

export const command = withTreeOptions(new Command('frames'))
  .description("count each verb's observed frames; sentences with no tree are filtered and parsed")
  .addOption(adaptOption())
  .option('--json', 'one object a line')
  .option('--occurrences', 'list every occurrence instead of counting')
  .addOption(examplesOption().conflicts('occurrences'))
  .option('--passive', 'take the passive occurrences instead of the active ones')
  .option('--keep <STEPS>', `cleaning to leave out: all, or of ${STEP_FLAGS.join(',')}`, readSteps)
  .addOption(
    new Option('--time-test <TEST>', 'how to tell a time expression')
      .choices([...TIME_TESTS, 'off'])
      .default(defaults.cleaning.timeTest),
  )
  .addHelpText(
    'after',
    '\nExample:\n  ramec frames treebank.conllu --json > frames.jsonl\n  ramec frames corpus/ --examples 5 > for-the-page.jsonl',
  )
  .action(run);

function readSteps(list: string): string[] {
  const steps = list === 'all' ? STEP_FLAGS : list.split(',');
  if (steps.every((step) => STEP_FLAGS.includes(step))) return steps;
  throw new InvalidArgumentError(`The steps are ${STEP_FLAGS.join(', ')}.`);
}

async function run(files: string[], options: Options): Promise<void> {
  const drop = DROPPING_STEPS.filter((_, i) => !options.keep?.includes(STEP_FLAGS[i]!));
  const cleaning = { ...defaults.cleaning, drop, timeTest: options.timeTest };
  const learned =
    options.adapt && (await (await import('../adapt-parser')).learnedFrom(files, options));
  const cleaned = { ...options, cleaning, learned };
  if (options.occurrences)
    return observeCorpus(files, cleaned, [listOccurrences, options], printLines);
  const table = new FrameTable(options.examples);
  await observeCorpus(files, cleaned, [countFrames, options], (tallies) => table.addAll(tallies));
  await printTable(table, options);
}
