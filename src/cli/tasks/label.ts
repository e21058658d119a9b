import { withField, type Sentence } from '../../corpus/sentence';
import { conlluFrom, writeConllu } from '../../formats/corpus/conllu-writer';
import type { Occurrence } from '../../frames/observe';
import { labelOccurrence } from '../../lexicon/suggest';
import { observingTask } from '../observing';

export const task = observingTask('label', (observed, { format }) => {
  const texts = observed.map(({ withItsTree, occurrences }) => {
    const sentence = conlluFrom(format, withItsTree());
    return writeConllu(labelled(sentence, occurrences));
  });
  return texts.join('');
});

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
