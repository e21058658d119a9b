import { Option, type Command } from 'commander';
import type { Sentence } from '../corpus/sentence';
import type { Tree } from '../corpus/tree';
import type { FormatName } from '../formats/corpus/corpus-file';
import { Cleaner, type Cleaning } from '../frames/cleaning';
import { observe, type Occurrence } from '../frames/observe';
import { lacksCase } from '../frames/slot';
import { Syntax } from '../frames/syntax';
import { resolve } from '../pipeline/resolve';
import { DEFAULT_SETTINGS, FILTER_SCOPES, type TreeSettings } from '../pipeline/settings';
import { TreeMaker } from '../pipeline/tree-maker';
import { readCorpus, withCorpusOptions, type CorpusOptions } from './corpus-input';
import { inform } from './output';
import { readParserOptions, withParserOptions, type ParserOptions } from './parser-option';

export interface TreeOptions extends CorpusOptions, ParserOptions {
  readonly filter: string;
  readonly filterScope: TreeSettings['filterScope'];
  readonly cleaning?: Cleaning;
}

export interface Observed {
  /** In the layer that was used. */
  readonly sentence: Sentence;
  /** Set if the sentence had to be parsed. */
  readonly parsed: Tree | undefined;
  readonly occurrences: readonly Occurrence[];
}

const defaults = DEFAULT_SETTINGS;

export function withTreeOptions(command: Command, scope = defaults.trees.filterScope): Command {
  return withParserOptions(withCorpusOptions(command))
    .option('--filter <GRAMMAR>', 'the grammar that selects sentences', defaults.trees.filter)
    .addOption(
      new Option('--filter-scope <WHICH>', 'the sentences that the filter sees')
        .choices(FILTER_SCOPES)
        .default(scope),
    );
}

/** Hands over every sentence with its verbs' occurrences, filtering and parsing where it must. */
export async function observeCorpus(
  files: readonly string[],
  options: TreeOptions,
  take: (batch: readonly Observed[], file: string, format: FormatName) => Promise<void> | void,
): Promise<void> {
  const { filter, filterScope } = options;
  const { resources, ...parser } = await readParserOptions(options, [filter]);
  const parseAll = options.parser !== undefined;
  const settings = {
    ...defaults.trees,
    layer: options.input,
    filter,
    filterScope,
    ...parser,
    parseAll,
  };
  const treeMaker = new TreeMaker(settings, resources);
  const cleaner = new Cleaner(options.cleaning ?? defaults.cleaning);

  let [rejected, ownTrees] = [0, 0];
  await readCorpus(
    files,
    { ...options, ignoreTrees: parseAll },
    async (sentences, format, file) => {
      const caseless = lacksCase(sentences);
      const verdicts = await treeMaker.verdictsOn(sentences);
      const batch = sentences.map((imported, i) => {
        const verdict = verdicts[i]!;
        const { sentence, tree, outcome, isUsed } = resolve(imported, verdict, undefined, settings);
        if (!isUsed) rejected++;
        if (outcome === 'ownTree') ownTrees++;
        const occurrences = isUsed ? observe(new Syntax(sentence, tree!), cleaner, caseless) : [];
        return { sentence, parsed: verdict.parsed, occurrences };
      });
      await take(batch, file, format);
    },
  );
  if (rejected > 0) {
    inform(`${filter} left out ${rejected} sentences; --filter-scope none takes them all.`);
  }
  if (ownTrees > 0 && filterScope === 'parsed' && filter !== defaults.trees.filter) {
    inform(`${filter} did not see ${ownTrees} sentences that have trees; add --filter-scope all.`);
  }
}
