import { Command, InvalidArgumentError, Option } from 'commander';
import type { FrameRow } from '../../formats/frame-table';
import { Cleaner, DROPPING_STEPS, TIME_TESTS, type Cleaning } from '../../frames/cleaning';
import { frameFromKey, keyOfFrame, printFrame } from '../../frames/frame';
import { observe } from '../../frames/observe';
import { lacksCase } from '../../frames/slot';
import { compareWords } from '../../languages/collation';
import { openLibrary } from '../../pipeline/library';
import { DEFAULT_SETTINGS, FILTER_SCOPES, type TreeSettings } from '../../pipeline/settings';
import { syntaxOf, TreeMaker } from '../../pipeline/tree-maker';
import { readCorpus, withCorpusOptions, type CorpusOptions } from '../corpus-input';
import { FORMS_HELP, readUserLibrary } from '../grammar-input';
import { inform, printLines } from '../output';
import { grammarsOfParser, parserOption } from '../parser-option';

interface Options extends CorpusOptions {
  readonly json?: true;
  readonly occurrences?: true;
  readonly passive?: true;
  readonly parser?: string;
  readonly filter: string;
  readonly filterScope: TreeSettings['filterScope'];
  readonly keep?: readonly string[];
  readonly timeTest: Cleaning['timeTest'];
  readonly forms?: string;
}

const STEP_FLAGS = ['particles', 'focusing-words', 'time-adverbs', 'causal-clauses'];
const defaults = DEFAULT_SETTINGS;

export const frames = withCorpusOptions(new Command('frames'))
  .description("count each verb's observed frames; sentences with no tree are filtered and parsed")
  .option('--json', 'one object a line')
  .option('--occurrences', 'list every occurrence instead of counting')
  .option('--passive', 'take the passive occurrences instead of the active ones')
  .addOption(parserOption())
  .option('--filter <GRAMMAR>', 'the grammar that selects sentences', defaults.trees.filter)
  .addOption(
    new Option('--filter-scope <WHICH>', 'the sentences that the filter sees')
      .choices(FILTER_SCOPES)
      .default(defaults.trees.filterScope),
  )
  .option('--keep <STEPS>', `cleaning to leave out: all, or of ${STEP_FLAGS.join(',')}`, readSteps)
  .addOption(
    new Option('--time-test <TEST>', 'how to tell a time expression')
      .choices([...TIME_TESTS, 'off'])
      .default(defaults.cleaning.timeTest),
  )
  .option('--forms <TSV>', FORMS_HELP)
  .addHelpText('after', '\nExample:\n  ramec frames treebank.conllu --json > frames.jsonl')
  .action(run);

function readSteps(list: string): string[] {
  const steps = list === 'all' ? STEP_FLAGS : list.split(',');
  if (steps.every((step) => STEP_FLAGS.includes(step))) return steps;
  throw new InvalidArgumentError(`The steps are ${STEP_FLAGS.join(', ')}.`);
}

async function run(files: string[], options: Options): Promise<void> {
  const { filter, filterScope, parser = defaults.trees.parser, timeTest } = options;
  const parseAll = options.parser !== undefined;
  const settings = { layer: options.input, filter, filterScope, parser, parseAll };
  const library = await readUserLibrary([filter, ...grammarsOfParser(parser)], options.forms);
  const treeMaker = new TreeMaker(settings, openLibrary(library));
  const drop = DROPPING_STEPS.filter((_, i) => !options.keep?.includes(STEP_FLAGS[i]!));
  const cleaner = new Cleaner({ ...defaults.cleaning, drop, timeTest });

  const counts = new Map<string, number>();
  let rejected = 0;
  await readCorpus(files, { ...options, ignoreTrees: parseAll }, (sentences) => {
    const caseless = lacksCase(sentences);
    const lines: string[] = [];
    for (const sentence of sentences) {
      const syntax = syntaxOf(sentence, treeMaker.verdictOn(sentence), settings);
      if (!syntax) rejected++;
      for (const { word, verb, frame, passive } of syntax
        ? observe(syntax, cleaner, caseless)
        : []) {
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
  if (rejected > 0) {
    inform(`${filter} left out ${rejected} sentences; --filter-scope none takes them all.`);
  }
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
