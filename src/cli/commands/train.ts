import { Command } from 'commander';
import { MANUAL, selectLayer } from '../../corpus/layers';
import { importedTree } from '../../corpus/tree';
import { compileSetup } from '../../parsers/statistical/compile';
import { isModel, ModelError, writeModel } from '../../parsers/statistical/model';
import { Trainer } from '../../parsers/statistical/train';
import { GrammarError } from '../../pipeline/grammar-error';
import { sourceOf } from '../../pipeline/library';
import { grammarOfParser } from '../../pipeline/parser-names';
import { readCorpus } from '../corpus-input';
import { withCorpusOptions, type CorpusOptions } from '../corpus-options';
import { FORMS_HELP, readUserLibrary } from '../grammar-input';
import { checkTarget, replaceFile } from '../model-output';
import { Failure, inform } from '../output';
import { resourcesOf } from '../parser-setup';

interface Options extends CorpusOptions {
  readonly out: string;
  readonly features: string;
  readonly continue?: true;
  readonly credit?: string;
  readonly forms?: string;
}

export const command = withCorpusOptions(new Command('train'))
  .description('train the statistical parser on treebanks with UD trees')
  .requiredOption('--out <MODEL>', 'the file to write')
  .option('--features <GRAMMAR>', 'the feature templates', grammarOfParser('statistical'))
  .option('--continue', 'start from the weights that the templates name, not from nothing')
  .option('--credit <TEXT>', "the treebanks' authors and licence, to be kept in the model")
  .option('--forms <TSV>', FORMS_HELP)
  .addHelpText(
    'after',
    '\nExample:\n  ramec train treebank.conllu --out my.model\n  ramec parse tagged.conllu --parser my.model',
  )
  .action(async (files: string[], options: Options) => {
    const { out, features } = options;
    await checkTarget(out, isModel, 'model');
    const library = await readUserLibrary([features], options.forms);
    const resources = resourcesOf({ parser: features, library });
    const source = sourceOf(features, resources);
    const { setup, diagnostics } = await compileSetup(features, source, resources, {
      ignoreWeights: !options.continue,
    });
    if (!setup) throw GrammarError.of(diagnostics);

    const trainer = new Trainer(setup);
    let unused = 0;
    await readCorpus(files, options, ({ sentences }) => {
      for (const sentence of sentences) {
        const tree = importedTree(sentence);
        if (!tree || !trainer.add(selectLayer(sentence, options.input ?? MANUAL), tree)) unused++;
      }
    });
    if (unused > 0) inform(`Sentences left out for lack of a UD tree with one root: ${unused}.`);
    try {
      const model = trainer.finish({ credit: options.credit });
      await replaceFile(out, writeModel(model));
      inform(`${out}: trained. Sentences: ${trainer.sentences}. Words: ${trainer.words}.`);
    } catch (error) {
      throw error instanceof ModelError ? new Failure(error.message) : error;
    }
  });
