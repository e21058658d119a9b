import type { Word } from '../../corpus/sentence';
import { countLineBreaks, InputError } from '../problem';
import { parseXml, tidy, type XmlElement } from '../xml';
import { fromUtf8 } from '../utf8';
import {
  collect,
  idByLine,
  searchFrom,
  withoutComments,
  type Batch,
  type CorpusFormat,
} from './corpus-format';
import { TagReader } from './tag-reader';

const START = /<sentence[\s>]/g;
const END = /<\/sentence\s*>/;

/** A format of `<sentence>` elements. Each is parsed alone, so that a broken one spoils no other. */
export function xmlSentenceFormat(
  title: string,
  recognises: CorpusFormat['recognises'],
  wordsOf: (sentence: XmlElement, tags: TagReader) => Word[],
): CorpusFormat {
  return {
    title,
    recognises,
    nextBoundary: (text, offset) => searchFrom(text, offset, START),
    read(bytes, firstLine, options) {
      const text = withoutComments(fromUtf8(bytes));
      const batch: Batch = { sentences: [], problems: [] };
      const tags = new TagReader(batch.problems, options.tagset);
      for (let start = 0, line = firstLine; start < text.length;) {
        const next = searchFrom(text, start + 1, START);
        const part = text.slice(start, next < 0 ? undefined : next);
        const end = END.exec(part);
        const isSentence = searchFrom(part, 0, START) === 0;
        const length = !isSentence ? 0 : end ? end.index + end[0].length : part.length;
        if (isSentence && /<token[\s>]/.test(part.slice(0, length))) {
          collect(batch, () => {
            const element = parseXml(part.slice(0, length), line);
            const id = tidy(element.attributes.id) || idByLine(line);
            const words = wordsOf(element, tags);
            if (words.length === 0) throw new InputError('The sentence has no words.', line);
            return { id, line, comments: [], words, extraLines: [] };
          });
        } else if (isSentence && !end && !/^<sentence[^>]*\/>/.test(part)) {
          batch.problems.push({ line, outcome: 'skipped', cause: 'The <sentence> is cut short.' });
        }
        const stray = searchFrom(part, length, /<token[\s>]/g);
        if (stray >= 0) {
          const cause = 'A <token> stands outside any <sentence>.';
          batch.problems.push({
            line: line + countLineBreaks(part, 0, stray),
            outcome: 'skipped',
            cause,
          });
        }
        line += countLineBreaks(part);
        start += part.length;
      }
      return batch;
    },
  };
}
