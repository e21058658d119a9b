import { basename } from 'node:path';
import { getOrAdd } from '../common/collections';
import type { Sentence } from '../corpus/sentence';
import { hasTree } from '../corpus/tree';
import { withTree } from '../formats/corpus/conll/conllu-writer';
import type { Cleaning } from '../frames/cleaning';
import { lacksCase } from '../frames/slot';
import type { Language } from '../languages/language';
import { languageOf } from '../languages/registry';
import { observeSentences, type ObservedSentence } from '../pipeline/observation';
import type { TreeSettings } from '../pipeline/settings';
import { TreeMaker } from '../pipeline/tree-maker';
import { noFilterFor, noParserFor } from './options/language-tools';
import { checkGovernment, parserFor, resourcesOf, type ParserSetup } from './options/parser-setup';
import type { SentenceBatch, Task } from './threads/task';

export interface ObservingSetup<Options> extends ParserSetup, Omit<TreeSettings, 'filter'> {
  /** Undefined leaves it to each file's language. */
  readonly filter: string | undefined;
  readonly cleaning: Cleaning;
  /** Undefined leaves it to the language. */
  readonly slots: 'case' | 'relation' | undefined;
  readonly options: Options;
}

export interface Observations<Result> {
  readonly rejected: number;
  /** The filter that rejected them. */
  readonly filter: string;
  readonly ownTrees: number;
  readonly result: Result;
}

export type ObservingTask<Options, Result> = Task<ObservingSetup<Options>, Observations<Result>>;

/** The sentence with the tree that was used. */
export function withItsTree({ sentence, tree, outcome }: ObservedSentence): Sentence {
  return outcome === 'parsed' ? withTree(sentence, tree!) : sentence;
}

/** A task that starts from the verbs' occurrences, filtering and parsing where it must. */
export function observingTask<Options, Result>(
  name: string,
  summarise: (
    observed: readonly ObservedSentence[],
    batch: SentenceBatch,
    options: Options,
  ) => Result | Promise<Result>,
): ObservingTask<Options, Result> {
  return {
    name,
    prepare(setup) {
      const treeMakers = new Map<string, TreeMaker>();
      return async (read) => {
        const batch = { ...read, language: { ...read.language, slots: setup.slots } };
        const language = languageOf(batch.language);
        const trees = treeSettingsIn(language, setup, batch.sentences);
        const key = JSON.stringify([trees.parser, trees.filter]);
        const verdicts = await getOrAdd(
          treeMakers,
          key,
          () => new TreeMaker(trees, resourcesOf(setup)),
        ).verdictsOn(batch.sentences);
        const observed = observeSentences(
          { ...batch, file: basename(batch.file), verdicts, caseless: lacksCase(batch.sentences) },
          { language: batch.language, trees, cleaning: setup.cleaning },
        );
        const rejected = observed.filter(({ isUsed }) => !isUsed).length;
        const ownTrees = observed.filter(({ outcome }) => outcome === 'ownTree').length;
        const result = await summarise(observed, batch, setup.options);
        return { rejected, filter: trees.filter, ownTrees, result };
      };
    },
  };
}

/** Refuses sentences that need a tool which the language lacks and the user has not named. */
function treeSettingsIn(
  language: Language,
  setup: ObservingSetup<unknown>,
  sentences: readonly Sentence[],
): TreeSettings {
  const trees = {
    ...setup,
    ...parserFor(setup, language),
    filter: setup.filter ?? language.filter,
  };
  // Whoever names a filter means the file to be parsed, if need be by the default parser.
  if (!trees.parser && setup.filter) trees.parser = setup.parser;
  if (setup.parseAll || !sentences.every(hasTree)) {
    if (!trees.parser) throw noParserFor(language);
    checkGovernment(setup, language);
  }
  if (!trees.filter && setup.filterScope === 'all') throw noFilterFor(language);
  return trees;
}
