import { conlluFrom, writeConllu } from '../../formats/corpus/conll/conllu-writer';
import { likeliestFunctors, readingInLightOf } from '../../lexicon/model/suggesting/label';
import { judgeOf, marked, type Judging } from '../output/marking';
import { observingTask, withItsTree } from '../observing';

export const task = observingTask(
  'label',
  async (observed, { format, language }, judging: Judging) => {
    const { model, matcherOf } = await judgeOf(judging, language);
    const texts = observed.map((each) => {
      const sentence = conlluFrom(format, withItsTree(each));
      const labels = new Map<number, string>();
      for (const occurrence of each
        .attestations()
        .filter(({ complements }) => complements.length > 0)) {
        const readings = model.readingsOf(occurrence);
        const { members } = readingInLightOf(matcherOf(occurrence.verb)?.match(readings), readings);
        const head = occurrence.word + 1;
        likeliestFunctors(members).forEach((functor, i) => {
          const { word } = members[i]!.complement;
          const both = [labels.get(word) ?? [], `${head}:${functor}`];
          // A word that verbs share has its own head's label first.
          labels.set(
            word,
            (sentence.words[word]!.head === head ? both.reverse() : both).flat().join(),
          );
        });
      }
      return writeConllu(marked(sentence, 'Functor', labels));
    });
    return texts.join('');
  },
);
