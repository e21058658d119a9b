import { countPhrases, type PhraseCounts } from '../../parsers/statistical/preferences';
import { observingTask } from '../observing';

export const task = observingTask('count-phrases', (observed) => {
  const counts: PhraseCounts = new Map();
  for (const { sentence, tree } of observed) if (tree) countPhrases(sentence, tree, counts);
  return counts;
});
