import { Command } from 'commander';
import { confirmedIn } from '../../lexicon/editing/assignments';
import {
  annotatedIn,
  checkInputs,
  entriesIn,
  firstPass,
  modelFrom,
  withLearningOptions,
  type LearningOptions,
} from '../learning';
import { print } from '../output/output';
import { task } from '../tasks/label';
import { observeCorpus, withTreeOptions } from '../input/tree-input';

export const command = withLearningOptions(
  withTreeOptions(new Command('label'), 'none'),
  'reference',
  'adapt',
)
  .description("write CoNLL-U with a suggested Functor=HEAD:NAME on each verb's complements")
  .addHelpText('after', '\nExample:\n  ramec label treebank.conllu > labelled.conllu')
  .action(run);

async function run(files: string[], options: LearningOptions): Promise<void> {
  checkInputs(files, options.reference, ...(options.learn ?? []));
  const reference = await entriesIn(options.reference, options.language);
  const annotated = await annotatedIn(options);
  const { model, choice } = await modelFrom({
    input: await firstPass(files, options),
    annotated,
    reference,
  });
  const entries = new Map([...reference].map(([lemma, own]) => [lemma, confirmedIn(own)]));
  await observeCorpus(
    files,
    options,
    [task, { knowledge: model.knowledge, learnedIn: choice.code, entries }],
    print,
  );
}
