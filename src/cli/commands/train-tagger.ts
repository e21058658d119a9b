import { Command } from 'commander';
import { MANUAL, selectLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import type { LanguageChoice } from '../../languages/language';
import { commonestOf, languageOf } from '../../languages/registry';
import { isTagger, writeTagger } from '../../tagger/model';
import { TaggerError } from '../../tagger/tagger-error';
import { trainTagger } from '../../tagger/train';
import { readCorpus } from '../input/corpus-input';
import { withCorpusOptions, type CorpusOptions } from '../options/corpus-options';
import { checkTarget, replaceFile } from '../output/model-output';
import { Failure, inform } from '../output/output';

interface Options extends CorpusOptions {
  readonly out: string;
  readonly credit?: string;
}

export const command = withCorpusOptions(new Command('train-tagger'))
  .description('train a tagger on a corpus with lemmas and tags, in any language')
  .requiredOption('--out <TAGGER>', 'the file to write')
  .option('--credit <TEXT>', "the corpus's authors and licence, to be kept in the tagger")
  .addHelpText(
    'after',
    '\nExample:\n  ramec train-tagger treebank.conllu --out my.tagger\n  ramec tag text.txt --tagger my.tagger',
  )
  .action(async (files: string[], options: Options) => {
    const { out, credit, input = MANUAL } = options;
    await checkTarget(out, isTagger, 'tagger');
    const sentences: Sentence[] = [];
    const languages: LanguageChoice[] = [];
    await readCorpus(files, options, (batch) => {
      for (const sentence of batch.sentences) sentences.push(selectLayer(sentence, input));
      languages.push(batch.language);
    });
    try {
      const { code, name } = languageOf(commonestOf(languages));
      const model = trainTagger(sentences, { language: code, credit });
      const unused = sentences.length - model.sentences;
      if (unused > 0) inform(`Sentences left out for lack of tags: ${unused}.`);
      await replaceFile(out, writeTagger(model));
      inform(`${out}: trained for ${name}. Sentences: ${model.sentences}. Words: ${model.words}.`);
    } catch (error) {
      throw error instanceof TaggerError ? new Failure(error.message) : error;
    }
  });
