import { Option, type Command } from 'commander';
import type { Sentence } from '../corpus/sentence';
import type { Tree } from '../corpus/tree';
import type { FormatName } from '../formats/corpus/corpus-file';
import { Cleaner, type Cleaning } from '../frames/cleaning';
import { observe, type Occurrence } from '../frames/observe';
import { lacksCase } from '../frames/slot';
import { Syntax } from '../frames/syntax';
import { openLibrary } from '../pipeline/library';
import { resolve } from '../pipeline/resolve';
import { DEFAULT_SETTINGS, FILTER_SCOPES, type TreeSettings } from '../pipeline/settings';
import { TreeMaker } from '../pipeline/tree-maker';
import { readCorpus, withCorpusOptions, type CorpusOptions } from './corpus-input';
import { FORMS_HELP, readUserLibrary } from './grammar-input';
import { inform } from './output';
import { grammarsOfParser, parserOption } from './parser-option';

export interface TreeOptions extends CorpusOptions {
  readonly parser?: string;
  readonly filter: string;
  readonly filterScope: TreeSettings['filterScope'];
  readonly forms?: string;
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
  return withCorpusOptions(command)
    .addOption(parserOption())
    .option('--filter <GRAMMAR>', 'the grammar that selects sentences', defaults.trees.filter)
    .addOption(
      new Option('--filter-scope <WHICH>', 'the sentences that the filter sees')
        .choices(FILTER_SCOPES)
        .default(scope),
    )
    .option('--forms <TSV>', FORMS_HELP);
}

/** Hands over every sentence with its verbs' occurrences, filtering and parsing where it must. */
export async function observeCorpus(
  files: readonly string[],
  options: TreeOptions,
  take: (batch: readonly Observed[], file: string, format: FormatName) => Promise<void> | void,
): Promise<void> {
  const { filter, filterScope, parser = defaults.trees.parser } = options;
  const parseAll = options.parser !== undefined;
  const settings = {
    ...defaults.trees,
    layer: options.input,
    filter,
    filterScope,
    parser,
    parseAll,
  };
  const library = await readUserLibrary([filter, ...grammarsOfParser(parser)], options.forms);
  const treeMaker = new TreeMaker(settings, openLibrary(library));
  const cleaner = new Cleaner(options.cleaning ?? defaults.cleaning);

  let [rejected, ownTrees] = [0, 0];
  await readCorpus(
    files,
    { ...options, ignoreTrees: parseAll },
    async (sentences, format, file) => {
      const caseless = lacksCase(sentences);
      const batch = sentences.map((imported) => {
        const verdict = treeMaker.verdictOn(imported);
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
