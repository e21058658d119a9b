import { Command } from 'commander';
import { withField, type Sentence } from '../../corpus/sentence';
import { asConllu, withTree, writeConllu } from '../../formats/corpus/conllu-writer';
import type { Occurrence } from '../../frames/observe';
import { labelOccurrence } from '../../lexicon/suggest';
import { print } from '../output';
import { observeCorpus, withTreeOptions, type TreeOptions } from '../tree-input';

export const label = withTreeOptions(new Command('label'), 'none')
  .description("write CoNLL-U with a suggested Functor=HEAD:NAME on each verb's complements")
  .addHelpText('after', '\nExample:\n  ramec label treebank.conllu > labelled.conllu')
  .action((files: string[], options: TreeOptions) =>
    observeCorpus(files, options, (batch, _, format) => {
      const texts = batch.map(({ sentence, parsed, occurrences }) => {
        const plain = parsed ? withTree(sentence, parsed) : sentence;
        return writeConllu(labelled(format === 'conllu' ? plain : asConllu(plain), occurrences));
      });
      return print(texts.join(''));
    }),
  );

/** Functors that came with the file go. A word that verbs share has its own head's label first. */
function labelled(sentence: Sentence, occurrences: readonly Occurrence[]): Sentence {
  const labels = sentence.words.map((): string[] => []);
  for (const occurrence of occurrences) {
    const head = occurrence.word + 1;
    for (const [word, functor] of labelOccurrence(occurrence)) {
      labels[word]![sentence.words[word]!.head === head ? 'unshift' : 'push'](`${head}:${functor}`);
    }
  }
  const words = sentence.words.map((word, i) => ({
    ...word,
    misc: withField(word.misc, 'Functor', labels[i]!.join(',') || undefined),
  }));
  const extraLines = sentence.extraLines.map(({ position, text }) => ({
    position,
    text: text.replace(/[^\t]*$/, (misc) => withField(misc, 'Functor', undefined) || '_'),
  }));
  return { ...sentence, words, extraLines };
}
