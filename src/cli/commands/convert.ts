import { Command, Option } from 'commander';
import { AMBIGUOUS, MANUAL, selectLayer } from '../../corpus/layers';
import type { Analysis, Sentence } from '../../corpus/sentence';
import { asConllu, writeConllu } from '../../formats/corpus/conllu-writer';
import { readCorpus, withCorpusOptions, type CorpusOptions } from '../corpus-input';
import { print } from '../output';

export const convert = withCorpusOptions(new Command('convert'))
  .description('convert corpus files to CoNLL-U')
  .addOption(
    new Option('--to <FORMAT>', 'the format to write').choices(['conllu']).default('conllu'),
  )
  .addHelpText(
    'after',
    '\nExample:\n  ramec convert ca01.am.gz --to conllu > ca01.conllu\n  ramec convert sample.w sample.m sample.a sample.t > sample.conllu',
  )
  .action(async (files: string[], options: CorpusOptions) => {
    await readCorpus(files, options, (sentences, format) => {
      const convertOne = (sentence: Sentence) =>
        format === 'conllu'
          ? sentence
          : asConllu(selectLayer(manualFirst(sentence), options.input));
      return print(sentences.map(convertOne).map(writeConllu).join(''));
    });
  });

/** The first analysis fills the columns, so among ambiguous ones let it be the right one. */
function manualFirst(sentence: Sentence): Sentence {
  const words = sentence.words.map((word) => {
    const manual = word.analyses.find(({ layer }) => layer === MANUAL);
    const rank = ({ layer, lemma, tag }: Analysis) =>
      Number(layer !== AMBIGUOUS || lemma !== manual?.lemma || tag !== manual.tag);
    return { ...word, analyses: word.analyses.toSorted((a, b) => rank(a) - rank(b)) };
  });
  return { ...sentence, words };
}
