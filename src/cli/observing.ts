import { basename } from 'node:path';
import type { Sentence } from '../corpus/sentence';
import { withTree } from '../formats/corpus/conllu-writer';
import { Cleaner, type Cleaning } from '../frames/cleaning';
import { observe, type Attestation, type Occurrence } from '../frames/observe';
import { lacksCase } from '../frames/slot';
import { Syntax } from '../frames/syntax';
import { described } from '../frames/traits';
import { resolve } from '../pipeline/resolve';
import type { TreeSettings } from '../pipeline/settings';
import { TreeMaker } from '../pipeline/tree-maker';
import { resourcesOf, type ParserSetup } from './parser-setup';
import type { SentenceBatch, Task } from './threads/task';

export interface Observed {
  /** In the layer that was used. */
  readonly sentence: Sentence;
  /** With the tree that was used, too. */
  readonly withItsTree: () => Sentence;
  readonly occurrences: readonly Occurrence[];
  /** The same with their traits, which only the model of valency needs. */
  readonly attestations: () => Attestation[];
}

export interface ObservingSetup<Options> extends ParserSetup, TreeSettings {
  readonly cleaning: Cleaning;
  /** Undefined leaves it to each batch's nouns. */
  readonly caseless: boolean | undefined;
  readonly options: Options;
}

export interface Observations<Result> {
  readonly rejected: number;
  readonly ownTrees: number;
  readonly result: Result;
}

export type ObservingTask<Options, Result> = Task<ObservingSetup<Options>, Observations<Result>>;

/** A task that starts from the verbs' occurrences, filtering and parsing where it must. */
export function observingTask<Options, Result>(
  name: string,
  summarise: (observed: readonly Observed[], batch: SentenceBatch, options: Options) => Result,
): ObservingTask<Options, Result> {
  return {
    name,
    prepare(setup) {
      const treeMaker = new TreeMaker(setup, resourcesOf(setup));
      const cleaner = new Cleaner(setup.cleaning);
      return async (batch) => {
        const caseless = setup.caseless ?? lacksCase(batch.sentences);
        const verdicts = await treeMaker.verdictsOn(batch.sentences);
        const file = basename(batch.file);
        let [rejected, ownTrees] = [0, 0];
        const observed = batch.sentences.map((imported, i): Observed => {
          const verdict = verdicts[i]!;
          const { sentence, tree, outcome, isUsed } = resolve(imported, verdict, undefined, setup);
          if (!isUsed) rejected++;
          if (outcome === 'ownTree') ownTrees++;
          const syntax = isUsed ? new Syntax(sentence, tree!) : undefined;
          const occurrences = syntax ? observe(syntax, cleaner, caseless) : [];
          return {
            sentence,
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
        return { rejected, ownTrees, result: summarise(observed, batch, setup.options) };
      };
    },
  };
}
