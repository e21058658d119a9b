import { basename } from 'node:path';
import type { Sentence } from '../corpus/sentence';
import { hasTree, type Tree } from '../corpus/tree';
import { withTree } from '../formats/corpus/conllu-writer';
import { Cleaner, type Cleaning } from '../frames/cleaning';
import { observe, type Attestation, type Occurrence } from '../frames/observe';
import { lacksCase, namingFor } from '../frames/slot';
import { Syntax } from '../frames/syntax';
import { described } from '../frames/traits';
import type { Language } from '../languages/language';
import { languageOf } from '../languages/registry';
import { resolve } from '../pipeline/resolve';
import type { TreeSettings } from '../pipeline/settings';
import { TreeMaker } from '../pipeline/tree-maker';
import { noFilterFor, noParserFor } from './language-tools';
import { checkGovernment, parserFor, resourcesOf, type ParserSetup } from './parser-setup';
import type { SentenceBatch, Task } from './threads/task';

export interface Observed {
  /** In the layer that was used. */
  readonly sentence: Sentence;
  /** Undefined if the filter left it out. */
  readonly tree: Tree | undefined;
  /** With the tree that was used, too. */
  readonly withItsTree: () => Sentence;
  readonly occurrences: readonly Occurrence[];
  /** The same with their traits, which only the model of valency needs. */
  readonly attestations: () => Attestation[];
}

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

/** A task that starts from the verbs' occurrences, filtering and parsing where it must. */
export function observingTask<Options, Result>(
  name: string,
  summarise: (
    observed: readonly Observed[],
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
        const language = namingFor(languageOf(batch.language), lacksCase(batch.sentences));
        const trees = treeSettingsIn(language, setup, batch.sentences);
        const key = JSON.stringify([trees.parser, trees.filter]);
        if (!treeMakers.has(key)) treeMakers.set(key, new TreeMaker(trees, resourcesOf(setup)));
        const verdicts = await treeMakers.get(key)!.verdictsOn(batch.sentences);
        const cleaner = new Cleaner(setup.cleaning, language);
        const file = basename(batch.file);
        let [rejected, ownTrees] = [0, 0];
        const observed = batch.sentences.map((imported, i): Observed => {
          const verdict = verdicts[i]!;
          const { sentence, tree, outcome, isUsed } = resolve(imported, verdict, undefined, trees);
          if (!isUsed) rejected++;
          if (outcome === 'ownTree') ownTrees++;
          const syntax = isUsed ? new Syntax(sentence, tree!) : undefined;
          const occurrences = syntax ? observe(syntax, cleaner, language) : [];
          return {
            sentence,
            tree: isUsed ? tree : undefined,
            withItsTree: () => (verdict.parsed ? withTree(sentence, verdict.parsed) : sentence),
            occurrences,
            attestations: () =>
              occurrences.map((each) => ({
                ...described(syntax!, each, verdict.parsed),
                file,
                sentence: sentence.id,
                length: sentence.words.length,
              })),
          };
        });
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
