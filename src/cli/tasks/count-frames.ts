import { textOf } from '../../corpus/tokens';
import { conlluFrom, writeConllu } from '../../formats/corpus/conll/conllu-writer';
import { FrameTable } from '../../frames/frame-table';
import { observingTask, withItsTree } from '../observing';

interface Options {
  readonly passive?: true;
  readonly examples?: number;
}

export const task = observingTask(
  'count-frames',
  (observed, { format, language }, options: Options) => {
    const table = new FrameTable(options.examples);
    for (const each of observed) {
      const { sentence, occurrences } = each;
      const parsed = each.outcome === 'parsed' ? each.tree : undefined;
      const quoted = options.examples &&
        occurrences.length > 0 && {
          sentence: sentence.id,
          text: textOf(sentence),
          conllu: writeConllu(conlluFrom(format, withItsTree(each))),
          confidences:
            parsed && Array.from(parsed.confidences ?? [], (sure) => Number(sure.toFixed(2))),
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
