import { printFrame } from '../../frames/frame';
import { observingTask } from '../observing';

interface Options {
  readonly passive?: true;
  readonly json?: true;
}

export const task = observingTask('list-occurrences', (observed, _, options: Options) =>
  observed.flatMap(({ sentence: { id }, occurrences }) =>
    occurrences
      .filter(({ passive }) => passive === Boolean(options.passive))
      .map(({ word, verb, frame }) =>
        options.json
          ? JSON.stringify({ sentence: id, word: word + 1, verb, frame })
          : [id, word + 1, verb, printFrame(frame)].join('\t'),
      ),
  ),
);
