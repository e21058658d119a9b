import { Command } from 'commander';
import { byCount, increase } from '../../common/collections';
import { MANUAL, selectLayer } from '../../corpus/layers';
import { importedTree } from '../../corpus/tree';
import type { Language } from '../../languages/language';
import { DEFAULT_LANGUAGE, languageOf } from '../../languages/registry';
import { compileSetup } from '../../parsers/statistical/compile';
import { isModel, ModelError, writeModel } from '../../parsers/statistical/model';
import { Trainer } from '../../parsers/statistical/train';
import { GrammarError } from '../../pipeline/grammar-error';
import { sourceOf } from '../../pipeline/library';
import { readCorpus } from '../input/corpus-input';
import { withCorpusOptions, type CorpusOptions } from '../options/corpus-options';
import { readCount } from '../options/count-option';
import { FORMS_HELP, readUserLibrary } from '../input/grammar-input';
import { checkTarget, replaceFile } from '../output/model-output';
import { Failure, inform } from '../output/output';
import { resourcesOf } from '../options/parser-setup';
import { progressBar } from '../output/progress';
import type { SentenceBatch } from '../threads/task';

interface Options extends CorpusOptions {
  readonly out: string;
  readonly features?: string;
  readonly continue?: true;
  readonly epochs?: number;
  readonly credit?: string;
  readonly forms?: string;
}

export const command = withCorpusOptions(new Command('train'))
  .description('train the statistical parser on treebanks with UD trees')
  .requiredOption('--out <MODEL>', 'the file to write')
  .option('--features <GRAMMAR>', "the feature templates, if not those of the treebank's language")
  .option('--continue', 'start from the weights that the templates name, not from nothing')
  .option('--epochs <N>', 'how many times the network goes through the trees', readCount)
  .option('--credit <TEXT>', "the treebanks' authors and licence, to be kept in the model")
  .option('--forms <TSV>', FORMS_HELP)
  .addHelpText(
    'after',
    '\nExample:\n  ramec train treebank.conllu --out my.model\n  ramec parse tagged.conllu --parser my.model',
  )
  .action(run);

async function run(files: string[], options: Options): Promise<void> {
  const { out, credit, epochs } = options;
  await checkTarget(out, isModel, 'model');
  const batches: SentenceBatch[] = [];
  await readCorpus(files, options, (batch) => void batches.push(batch));
  const trainer = await trainerFor(languageOfTreebank(batches), options);
  let unused = 0;
  for (const sentence of batches.splice(0).flatMap(({ sentences }) => sentences)) {
    const tree = importedTree(sentence);
    if (!tree || !trainer.add(selectLayer(sentence, options.input ?? MANUAL), tree)) unused++;
  }
  if (unused > 0) inform(`Sentences left out for lack of a UD tree with one root: ${unused}.`);
  try {
    const model = trainer.finish({ credit, epochs, onProgress: progressBar(1, 'training') });
    await replaceFile(out, writeModel(model));
    inform(`${out}: trained. Sentences: ${trainer.sentences}. Words: ${trainer.words}.`);
  } catch (error) {
    throw error instanceof ModelError ? new Failure(error.message) : error;
  }
}

/** That of most sentences. */
function languageOfTreebank(batches: readonly SentenceBatch[]): Language {
  const counts = new Map<string, number>();
  for (const { language, sentences } of batches) increase(counts, language.code, sentences.length);
  const [main = DEFAULT_LANGUAGE, ...others] = byCount(counts).map(([code]) => languageOf(code));
  if (others.length > 0) {
    const names = others.map(({ name }) => name).join(', ');
    inform(`The model is for ${main.name}, and also learns from the files in ${names}.`);
  }
  return main;
}

async function trainerFor(language: Language, options: Options): Promise<Trainer> {
  const features = options.features ?? (await language.loadParsing()).features;
  const library = await readUserLibrary([features], options.forms);
  const resources = resourcesOf({ parser: features, library });
  const source = sourceOf(features, resources);
  const { setup, diagnostics } = await compileSetup(features, source, resources, {
    language: language.code,
    ignoreWeights: !options.continue,
  });
  if (!setup) throw GrammarError.of(diagnostics);
  return new Trainer(setup);
}
