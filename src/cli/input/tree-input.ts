import { Option, type Command } from 'commander';
import { increase } from '../../common/collections';
import type { Cleaning } from '../../frames/cleaning';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { DEFAULT_SETTINGS, FILTER_SCOPES, type TreeSettings } from '../../pipeline/settings';
import { processCorpus } from './corpus-input';
import { threadsOption, type CorpusOptions } from '../options/corpus-options';
import type { ObservingTask } from '../observing';
import { inform } from '../output/output';
import { readParserOptions, withParserOptions, type ParserOptions } from '../options/parser-option';
import { withTaggedCorpusOptions } from '../options/tagger-option';

export interface TreeOptions extends CorpusOptions, ParserOptions {
  readonly filter?: string | undefined;
  readonly filterScope: TreeSettings['filterScope'];
  readonly slots?: 'case' | 'relation';
  /** Naming a parser sets the input's own trees aside, and so does this. */
  readonly parseAll?: boolean;
  readonly cleaning?: Cleaning;
  readonly copula?: true;
}

const defaults = DEFAULT_SETTINGS;

export function withTreeOptions(command: Command, scope = defaults.trees.filterScope): Command {
  return withParserOptions(withTaggedCorpusOptions(command))
    .option(
      '--filter <GRAMMAR>',
      `the grammar that selects sentences (default: ${DEFAULT_LANGUAGE.filter}, for ${DEFAULT_LANGUAGE.name})`,
    )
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
    .option(
      '--copula',
      `observe the copula (${DEFAULT_LANGUAGE.copula}) too, except as an auxiliary`,
    )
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
  const { parseAll = options.parser !== undefined } = options;
  const parser = await readParserOptions(options, filter ? [filter] : []);
  // These go to the threads with every part.
  const reading = { ...options, learned: undefined, ignoreTrees: parseAll };
  const setup = {
    ...parser,
    layer,
    filter,
    filterScope,
    parseAll,
    cleaning: { ...cleaning, withCopula: options.copula === true },
    slots,
    options: ofTask,
  };

  const rejected = new Map<string, number>();
  let ownTrees = 0;
  await processCorpus(files, reading, [task, setup], (batch) => {
    if (batch.rejected > 0) increase(rejected, batch.filter, batch.rejected);
    ownTrees += batch.ownTrees;
    return take(batch.result);
  });
  for (const [name, count] of rejected) {
    inform(`${name} left out ${count} sentences; --filter-scope none takes them all.`);
  }
  if (ownTrees > 0 && filterScope === 'parsed' && filter && filter !== defaults.trees.filter) {
    inform(`${filter} did not see ${ownTrees} sentences that have trees; add --filter-scope all.`);
  }
}
