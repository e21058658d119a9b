import { Command, InvalidArgumentError, Option } from 'commander';
import type { FrameRow } from '../../formats/frame-table';
import { DROPPING_STEPS, TIME_TESTS, type Cleaning } from '../../frames/cleaning';
import { frameFromKey, keyOfFrame, printFrame } from '../../frames/frame';
import { compareWords } from '../../languages/collation';
import { DEFAULT_SETTINGS } from '../../pipeline/settings';
import { printLines } from '../output';
import { observeCorpus, withTreeOptions, type TreeOptions } from '../tree-input';

interface Options extends TreeOptions {
  readonly json?: true;
  readonly occurrences?: true;
  readonly passive?: true;
  readonly keep?: readonly string[];
  readonly timeTest: Cleaning['timeTest'];
}

const STEP_FLAGS = ['particles', 'focusing-words', 'time-adverbs', 'causal-clauses'];
const defaults = DEFAULT_SETTINGS;

export const frames = withTreeOptions(new Command('frames'))
  .description("count each verb's observed frames; sentences with no tree are filtered and parsed")
  .option('--json', 'one object a line')
  .option('--occurrences', 'list every occurrence instead of counting')
  .option('--passive', 'take the passive occurrences instead of the active ones')
  .option('--keep <STEPS>', `cleaning to leave out: all, or of ${STEP_FLAGS.join(',')}`, readSteps)
  .addOption(
    new Option('--time-test <TEST>', 'how to tell a time expression')
      .choices([...TIME_TESTS, 'off'])
      .default(defaults.cleaning.timeTest),
  )
  .addHelpText('after', '\nExample:\n  ramec frames treebank.conllu --json > frames.jsonl')
  .action(run);

function readSteps(list: string): string[] {
  const steps = list === 'all' ? STEP_FLAGS : list.split(',');
  if (steps.every((step) => STEP_FLAGS.includes(step))) return steps;
  throw new InvalidArgumentError(`The steps are ${STEP_FLAGS.join(', ')}.`);
}

async function run(files: string[], options: Options): Promise<void> {
  const drop = DROPPING_STEPS.filter((_, i) => !options.keep?.includes(STEP_FLAGS[i]!));
  const cleaning = { ...defaults.cleaning, drop, timeTest: options.timeTest };
  const counts = new Map<string, number>();
  await observeCorpus(files, { ...options, cleaning }, (batch) => {
    const lines: string[] = [];
    for (const { sentence, occurrences } of batch) {
      for (const { word, verb, frame, passive } of occurrences) {
        if (passive !== Boolean(options.passive)) continue;
        if (options.occurrences) {
          const row = { sentence: sentence.id, word: word + 1, verb, frame };
          lines.push(printRow(row, options));
        } else {
          const key = `${verb}\t${keyOfFrame(frame)}`;
          counts.set(key, (counts.get(key) ?? 0) + 1);
        }
      }
    }
    return printLines(lines);
  });
  await printLines(tableOf(counts).map((row) => printRow(row, options)));
}

/** By verb, and within a verb the commonest frame first. */
function tableOf(counts: ReadonlyMap<string, number>): FrameRow[] {
  return [...counts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, count]) => {
      const [verb = '', frame = ''] = key.split('\t');
      return { verb, frame: frameFromKey(frame), count };
    })
    .sort((a, b) => (a.verb === b.verb ? b.count - a.count : compareWords(a.verb, b.verb)));
}

function printRow(row: Pick<FrameRow, 'verb' | 'frame'>, { json }: Options): string {
  if (json) return JSON.stringify(row);
  return Object.values({ ...row, frame: printFrame(row.frame) }).join('\t');
}
