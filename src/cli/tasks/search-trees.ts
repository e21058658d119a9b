import { Searched } from '../../search/attributes';
import { observingTask } from '../observing';
import { findAll, type SearchSetup } from './search';

export const task = observingTask('search-trees', (observed, { file }, setup: SearchSetup) => {
  const all = observed.flatMap(({ sentence, tree, isUsed }) =>
    isUsed ? new Searched(sentence, tree) : [],
  );
  return findAll(all, file, setup);
});
