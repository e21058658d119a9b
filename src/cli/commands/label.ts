import { Command } from 'commander';
import { print } from '../output';
import { task } from '../tasks/label';
import { observeCorpus, withTreeOptions, type TreeOptions } from '../tree-input';

export const command = withTreeOptions(new Command('label'), 'none')
  .description("write CoNLL-U with a suggested Functor=HEAD:NAME on each verb's complements")
  .addHelpText('after', '\nExample:\n  ramec label treebank.conllu > labelled.conllu')
  .action((files: string[], options: TreeOptions) => observeCorpus(files, options, task, print));
