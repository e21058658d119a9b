import { Command } from 'commander';
import { MANUAL, selectLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { importedTree, isPragueStyle } from '../../corpus/tree';
import { grammarOfParser } from '../../pipeline/parser-names';
import { loadLanguage } from '../../pipeline/parsers';
import { readCorpus } from '../input/corpus-input';
import { withCorpusOptions, type CorpusOptions } from '../options/corpus-options';
import { Failure, inform, print } from '../output/output';

interface Options extends CorpusOptions {
  readonly credit?: string;
}

export const command = withCorpusOptions(new Command('induce'))
  .description('write a table of configurations that is read off a treebank with UD relations')
  .option('--credit <TEXT>', "a comment to head the table, such as the treebank's licence")
  .addHelpText(
    'after',
    '\nExample:\n  ramec induce treebank.conllu > my.configurations\n  ramec parse tagged.conllu --parser my.configurations',
  )
  .action(async (files: string[], options: Options) => {
    const treebank: Sentence[] = [];
    let unusable = 0;
    await readCorpus(files, options, ({ sentences }) => {
      for (const sentence of sentences) {
        const tree = importedTree(sentence);
        if (!tree || isPragueStyle(tree)) unusable++;
        else treebank.push(selectLayer(sentence, options.input ?? MANUAL));
      }
    });
    if (treebank.length === 0)
      throw new Failure('There are no trees with UD relations to learn from.');
    if (unusable > 0) inform(`Sentences left out, having no tree with UD relations: ${unusable}.`);
    const language = await loadLanguage(grammarOfParser('configurations'));
    const credit = options.credit?.split('\n').map((line) => `# ${line}\n`) ?? [];
    await print(credit.join('') + language.induce!(treebank));
  });
