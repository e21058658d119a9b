import { Command } from 'commander';
import { processCorpus } from '../input/corpus-input';
import { threadsOption, type CorpusOptions } from '../options/corpus-options';
import { print } from '../output/output';
import { withTaggedCorpusOptions } from '../options/tagger-option';
import { task } from '../tasks/convert';

export const command = withTaggedCorpusOptions(new Command('tag'))
  .description('write CoNLL-U with new lemmas and tags, from plain text or a corpus')
  .addOption(threadsOption())
  .addHelpText('after', '\nExample:\n  ramec tag novel.txt > novel.conllu')
  .action(async (files: string[], options: CorpusOptions) => {
    await processCorpus(files, { ...options, retag: true }, [task, { layer: undefined }], print);
  });
