import { textOf } from '../../corpus/tokens';
import { conlluFrom, writeConllu } from '../../formats/corpus/conll/conllu-writer';
import { FrameTable } from '../../frames/frame-table';
import { observingTask } from '../observing';

interface Options {
  readonly passive?: true;
  readonly examples?: number;
}

export const task = observingTask(
  'count-frames',
  (observed, { format, language }, options: Options) => {
    const table = new FrameTable(options.examples);
    for (const { sentence, parsed, withItsTree, occurrences } of observed) {
      const quoted = options.examples &&
        occurrences.length > 0 && {
          sentence: sentence.id,
          text: textOf(sentence),
          conllu: writeConllu(conlluFrom(format, withItsTree())),
          confidences:
            parsed && Array.from(parsed.confidences ?? [], (each) => Number(each.toFixed(2))),
        };
      for (const { word, verb, frame, passive, complements } of occurrences) {
        if (passive !== Boolean(options.passive)) continue;
        const examples = quoted ? [{ ...quoted, word, complements }] : undefined;
        table.add({ verb, frame, passive, language: language.code, count: 1, examples });
      }
    }
    return table.tallies;
  },
);
