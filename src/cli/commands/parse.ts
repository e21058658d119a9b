import { Command } from 'commander';
import { selectLayer } from '../../corpus/layers';
import { asConllu, withTree, writeConllu } from '../../formats/corpus/conllu-writer';
import { openLibrary } from '../../pipeline/library';
import { loadParser, PARSER_NAMES } from '../../pipeline/parsers';
import { readCorpus, withCorpusOptions, type CorpusOptions } from '../corpus-input';
import { FORMS_HELP, readUserLibrary } from '../grammar-input';
import { inform, print } from '../output';
import { grammarsOfParser, parserOption } from '../parser-option';

interface Options extends CorpusOptions {
  readonly parser: string;
  readonly forms?: string;
}

export const parse = withCorpusOptions(new Command('parse'))
  .description('write CoNLL-U with trees; trees in the input are ignored')
  .addOption(parserOption().default(PARSER_NAMES[0]))
  .option('--forms <TSV>', FORMS_HELP)
  .addHelpText('after', '\nExample:\n  ramec parse tagged.conllu > parsed.conllu')
  .action(async (files: string[], options: Options) => {
    const library = await readUserLibrary(grammarsOfParser(options.parser), options.forms);
    const parser = loadParser(options.parser, openLibrary(library));
    await readCorpus(files, { ...options, ignoreTrees: true }, (sentences, format) => {
      const texts = sentences.map((imported) => {
        const sentence = selectLayer(imported, options.input);
        const { trees, caveat } = parser.parse(sentence);
        if (caveat) inform(`${sentence.id}: ${caveat}`);
        const parsed = withTree(sentence, trees[0]!);
        return writeConllu(format === 'conllu' ? parsed : asConllu(parsed));
      });
      return print(texts.join(''));
    });
  });
