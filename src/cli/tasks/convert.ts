import { AMBIGUOUS, MANUAL, selectLayer } from '../../corpus/layers';
import type { Analysis, Sentence } from '../../corpus/sentence';
import { asConllu, writeConllu } from '../../formats/corpus/conll/conllu-writer';
import type { Task } from '../threads/task';

export const task: Task<{ readonly layer: string | undefined }, string> = {
  name: 'convert',
  prepare:
    ({ layer }) =>
    ({ sentences, format }) => {
      const converted = (sentence: Sentence) =>
        format === 'conllu' ? sentence : asConllu(selectLayer(manualFirst(sentence), layer));
      return sentences.map(converted).map(writeConllu).join('');
    },
};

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
