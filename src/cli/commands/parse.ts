import { Command } from 'commander';
import { processCorpus } from '../input/corpus-input';
import { threadsOption, type CorpusOptions } from '../options/corpus-options';
import { inform, print } from '../output/output';
import {
  adaptOption,
  readParserOptions,
  withParserOptions,
  type ParserOptions,
} from '../options/parser-option';
import { withTaggedCorpusOptions } from '../options/tagger-option';
import { task } from '../tasks/parse';

interface Options extends CorpusOptions, ParserOptions {
  readonly adapt?: true;
}

const MAX_CAVEATS = 10;

async function adapted(files: readonly string[], options: Options) {
  const { learnedFrom } = await import('../adapt-parser');
  return learnedFrom(files, { ...options, parseAll: true });
}

export const command = withParserOptions(withTaggedCorpusOptions(new Command('parse')))
  .description('write CoNLL-U with trees; trees in the input are ignored')
  .addOption(adaptOption())
  .addOption(threadsOption())
  .addHelpText('after', '\nExample:\n  ramec parse tagged.conllu > parsed.conllu')
  .action(async (files: string[], options: Options) => {
    const learned = options.adapt && (await adapted(files, options));
    const setup = { ...(await readParserOptions({ ...options, learned })), layer: options.input };
    let caveats = 0;
    await processCorpus(files, { ...options, ignoreTrees: true }, [task, setup], (parsed) => {
      for (const caveat of parsed.caveats) if (++caveats <= MAX_CAVEATS) inform(caveat);
      return print(parsed.conllu);
    });
    if (caveats > MAX_CAVEATS) inform(`In all, ${caveats} sentences were parsed only in part.`);
  });
