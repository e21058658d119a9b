import { Option, type Command } from 'commander';
import type { Cleaning } from '../frames/cleaning';
import { COPULA } from '../frames/observe';
import { DEFAULT_SETTINGS, FILTER_SCOPES, type TreeSettings } from '../pipeline/settings';
import { processCorpus } from './corpus-input';
import { threadsOption, withCorpusOptions, type CorpusOptions } from './corpus-options';
import type { ObservingTask } from './observing';
import { inform } from './output';
import { readParserOptions, withParserOptions, type ParserOptions } from './parser-option';

export interface TreeOptions extends CorpusOptions, ParserOptions {
  readonly filter: string;
  readonly filterScope: TreeSettings['filterScope'];
  readonly slots?: 'case' | 'relation';
  readonly cleaning?: Cleaning;
  readonly copula?: true;
}

const defaults = DEFAULT_SETTINGS;

export function withTreeOptions(command: Command, scope = defaults.trees.filterScope): Command {
  return withParserOptions(withCorpusOptions(command))
    .option('--filter <GRAMMAR>', 'the grammar that selects sentences', defaults.trees.filter)
    .addOption(
      new Option('--filter-scope <WHICH>', 'the sentences that the filter sees')
        .choices(FILTER_SCOPES)
        .default(scope),
    )
    .addOption(
      new Option('--slots <BY>', "what names a noun's slot, if not what is detected").choices([
        'case',
        'relation',
      ]),
    )
    .option('--copula', `observe the verb ${COPULA} too, except as an auxiliary`)
    .addOption(threadsOption());
}

/** Does the task on every batch of the corpus, and says what the filter left out. */
export async function observeCorpus<Options, Result>(
  files: readonly string[],
  options: TreeOptions,
  [task, ofTask]: readonly [ObservingTask<Options, Result>, NoInfer<Options>],
  take: (result: Result) => Promise<void> | void,
): Promise<void> {
  const { input: layer, filter, filterScope, slots, cleaning = defaults.cleaning } = options;
  const parseAll = options.parser !== undefined;
  const caseless = slots && slots === 'relation';
  const parser = await readParserOptions(options, [filter]);
  // These go to the threads with every part.
  const reading = { ...options, learned: undefined, ignoreTrees: parseAll };
  const setup = {
    ...parser,
    layer,
    filter,
    filterScope,
    parseAll,
    cleaning: { ...cleaning, withCopula: options.copula === true },
    caseless,
    options: ofTask,
  };

  let [rejected, ownTrees] = [0, 0];
  await processCorpus(files, reading, [task, setup], (batch) => {
    rejected += batch.rejected;
    ownTrees += batch.ownTrees;
    return take(batch.result);
  });
  if (rejected > 0) {
    inform(`${filter} left out ${rejected} sentences; --filter-scope none takes them all.`);
  }
  if (ownTrees > 0 && filterScope === 'parsed' && filter !== defaults.trees.filter) {
    inform(`${filter} did not see ${ownTrees} sentences that have trees; add --filter-scope all.`);
  }
}
