import { countPhrases, type PhraseCounts } from '../../parsers/statistical/preferences';
import { observingTask } from '../observing';

export const task = observingTask('count-phrases', (observed) => {
  const counts: PhraseCounts = new Map();
  for (const { sentence, tree, isUsed } of observed)
    if (isUsed) countPhrases(sentence, tree!, counts);
  return counts;
});
