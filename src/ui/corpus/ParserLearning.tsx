import { GraduationCap } from 'lucide-react';
import { isStatistical } from '../../pipeline/parser-names';
import { TrainingProgress } from '../grammars/Training';
import { adaptParser, trainParser } from '../grammars/training-actions';
import { usePreferences } from '../stores/preferences';
import { useIsTraining } from '../stores/training';

/** What the corpus can teach the project's parser, or a first one where its language has none. */
export default function ParserLearning() {
  const parser = usePreferences((state) => state.trees.parser);
  const isTraining = useIsTraining();
  if (isTraining) return <TrainingProgress className="stack" />;
  if (!parser) {
    return (
      <button
        title="Train a parser on the corpus’s own trees and your corrections, and parse with it"
        onClick={() => void trainParser()}
      >
        <GraduationCap /> Train a parser
      </button>
    );
  }
  return (
    isStatistical(parser) && (
      <button
        title="Count which word takes which preposition in this corpus, and parse again with that"
        onClick={() => void adaptParser()}
      >
        <GraduationCap /> Adapt the parser to the corpus
      </button>
    )
  );
}
