import { Command, Option } from 'commander';
import { processCorpus } from '../input/corpus-input';
import { threadsOption, withCorpusOptions, type CorpusOptions } from '../options/corpus-options';
import { print } from '../output/output';
import { task } from '../tasks/convert';

export const command = withCorpusOptions(new Command('convert'))
  .description('convert corpus files to CoNLL-U')
  .addOption(
    new Option('--to <FORMAT>', 'the format to write').choices(['conllu']).default('conllu'),
  )
  .addOption(threadsOption())
  .addHelpText(
    'after',
    '\nExample:\n  ramec convert ca01.am.gz --to conllu > ca01.conllu\n  ramec convert sample.w sample.m sample.a sample.t > sample.conllu',
  )
  .action(async (files: string[], options: CorpusOptions) => {
    await processCorpus(files, options, [task, { layer: options.input }], print);
  });
