import { getOrAdd } from '../../common/collections';
import { conlluFrom, writeConllu } from '../../formats/corpus/conll/conllu-writer';
import { frameIdInMisc } from '../../frames/frame-mark';
import {
  assignmentsOf,
  keyOfOccurrence,
  keyOfSource,
  sourceOf,
} from '../../lexicon/editing/assignments';
import { isCorpusError } from '../../lexicon/entries/entry';
import { judgeOf, marked, type Judging } from '../output/marking';
import { observingTask, withItsTree } from '../observing';

export const task = observingTask(
  'match',
  async (observed, { format, language }, judging: Judging) => {
    const { model, matcherOf } = await judgeOf(judging, language);
    const byHand = new Map<string, Map<string, string>>();
    const assignmentsTo = (verb: string) =>
      getOrAdd(byHand, verb, () => assignmentsOf(judging.entries.get(verb)!));

    const texts = observed.map((each) => {
      const [frames, fits] = [new Map<number, string>(), new Map<number, string>()];
      for (const occurrence of each.attestations()) {
        const match = matcherOf(occurrence.verb)?.match(model.readingsOf(occurrence));
        if (!match) continue;
        const ofVerb = assignmentsTo(occurrence.verb);
        const assigned =
          ofVerb.get(keyOfOccurrence(occurrence)) ?? ofVerb.get(keyOfSource(sourceOf(occurrence)));
        const isError = assigned !== undefined && isCorpusError(assigned);
        frames.set(
          occurrence.word,
          frameIdInMisc(isError ? match.frame.id : (assigned ?? match.frame.id)),
        );
        fits.set(occurrence.word, isError ? 'unexplained' : assigned ? 'sure' : match.fit);
      }
      const sentence = conlluFrom(format, withItsTree(each));
      return writeConllu(marked(marked(sentence, 'Frame', frames), 'Fit', fits));
    });
    return texts.join('');
  },
);
