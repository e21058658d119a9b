import { Command } from 'commander';
import { selectLayer } from '../../corpus/layers';
import { asConllu, withTree, writeConllu } from '../../formats/corpus/conllu-writer';
import { fullParserName } from '../../pipeline/parser-names';
import { loadParser } from '../../pipeline/parsers';
import { readCorpus, withCorpusOptions, type CorpusOptions } from '../corpus-input';
import { inform, print } from '../output';
import { readParserOptions, withParserOptions, type ParserOptions } from '../parser-option';

const MAX_CAVEATS = 10;

export const parse = withParserOptions(withCorpusOptions(new Command('parse')))
  .description('write CoNLL-U with trees; trees in the input are ignored')
  .addHelpText('after', '\nExample:\n  ramec parse tagged.conllu > parsed.conllu')
  .action(async (files: string[], options: CorpusOptions & ParserOptions) => {
    const { resources, ...settings } = await readParserOptions(options);
    const parser = await loadParser(fullParserName(settings), resources);
    let caveats = 0;
    await readCorpus(files, { ...options, ignoreTrees: true }, (sentences, format) => {
      const texts = sentences.map((imported) => {
        const sentence = selectLayer(imported, options.input);
        const { trees, caveat } = parser.parse(sentence);
        if (caveat && ++caveats <= MAX_CAVEATS) inform(`${sentence.id}: ${caveat}`);
        const parsed = withTree(sentence, trees[0]!);
        return writeConllu(format === 'conllu' ? parsed : asConllu(parsed));
      });
      return print(texts.join(''));
    });
    if (caveats > MAX_CAVEATS) inform(`In all, ${caveats} sentences were parsed only in part.`);
  });
