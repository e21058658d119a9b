import { Command } from 'commander';
import { processCorpus } from '../corpus-input';
import { threadsOption, withCorpusOptions, type CorpusOptions } from '../corpus-options';
import { inform, print } from '../output';
import { readParserOptions, withParserOptions, type ParserOptions } from '../parser-option';
import { task } from '../tasks/parse';

const MAX_CAVEATS = 10;

export const command = withParserOptions(withCorpusOptions(new Command('parse')))
  .description('write CoNLL-U with trees; trees in the input are ignored')
  .addOption(threadsOption())
  .addHelpText('after', '\nExample:\n  ramec parse tagged.conllu > parsed.conllu')
  .action(async (files: string[], options: CorpusOptions & ParserOptions) => {
    const setup = { ...(await readParserOptions(options)), layer: options.input };
    let caveats = 0;
    await processCorpus(files, { ...options, ignoreTrees: true }, [task, setup], (parsed) => {
      for (const caveat of parsed.caveats) if (++caveats <= MAX_CAVEATS) inform(caveat);
      return print(parsed.conllu);
    });
    if (caveats > MAX_CAVEATS) inform(`In all, ${caveats} sentences were parsed only in part.`);
  });
