import type { Sentence, Word } from '../../../corpus/sentence';
import { countLineBreaks, InputError } from '../../problem';
import { parseXml, tidy, type XmlElement } from '../../syntax/xml';
import { fromUtf8, toUtf8 } from '../../files/utf8';
import {
  collect,
  idByLine,
  searchFrom,
  withoutComments,
  type Batch,
  type CorpusFormat,
  type ReadOptions,
} from '../corpus-format';
import { TagReader } from '../tag-reader';

export interface XmlContext {
  readonly tags: TagReader;
  readonly options: ReadOptions;
  /** From the element's id, or else from where it stands. */
  readonly place: Pick<Sentence, 'id' | 'line'>;
}

interface XmlFormat extends Pick<CorpusFormat, 'title' | 'recognises'> {
  /** The names of the elements. `token` is a pattern. */
  readonly sentence: string;
  readonly token: string;
  readonly read: (sentence: XmlElement, context: XmlContext) => Sentence | Word[];
}

/** A format with an element for each sentence. Each is parsed alone, so that a broken one spoils no other. */
export function xmlSentenceFormat({
  sentence: name,
  token,
  read,
  ...format
}: XmlFormat): CorpusFormat {
  const START = new RegExp(`<${name}[\\s>]`, 'g');
  const END = new RegExp(`</${name}\\s*>`);
  const TOKEN = new RegExp(`<(${token})[\\s>]`, 'g');
  return {
    ...format,
    nextBoundary: (text, offset) => searchFrom(text, offset, START),
    read(bytes, firstLine, options) {
      const text = withoutComments(fromUtf8(bytes));
      const batch: Batch = { sentences: [], problems: [] };
      const tags = new TagReader(batch.problems, options.tagset);
      const skip = (line: number, cause: string) =>
        batch.problems.push({ line, outcome: 'skipped', cause });
      /** Where the sentence starts in its line, if another may have started there before it. */
      let column = options.firstColumn ?? 0;
      for (let start = 0, line = firstLine; start < text.length;) {
        const next = searchFrom(text, start + 1, START);
        const part = text.slice(start, next < 0 ? undefined : next);
        const end = END.exec(part);
        const isSentence = searchFrom(part, 0, START) === 0;
        const length = !isSentence ? 0 : end ? end.index + end[0].length : part.length;
        if (searchFrom(part.slice(0, length), 0, TOKEN) >= 0) {
          const readOne = (): Sentence => {
            const element = parseXml(part.slice(0, length), line);
            const own = tidy(element.attributes['xml:id'] ?? element.attributes.id);
            const place = {
              id: own || idByLine(line) + (column > 0 ? `:${column + 1}` : ''),
              line,
            };
            const found = read(element, { tags, options, place });
            const sentence = Array.isArray(found)
              ? { ...place, comments: [], words: found, extraLines: [] }
              : found;
            if (sentence.words.length === 0)
              throw new InputError('The sentence has no words.', line);
            return sentence;
          };
          collect(batch, readOne, options);
        } else if (isSentence && !end && !/^<[^>]*\/>/.test(part)) {
          skip(line, `The <${name}> is cut short.`);
        }
        const stray = searchFrom(part, length, TOKEN);
        if (stray >= 0) {
          const [tag] = /^<\w+/.exec(part.slice(stray))!;
          skip(line + countLineBreaks(part, 0, stray), `A ${tag}> stands outside any <${name}>.`);
        }
        const breaks = countLineBreaks(part);
        column = breaks === 0 && (isSentence || column > 0) ? column + toUtf8(part).length : 0;
        line += breaks;
        start += part.length;
      }
      return batch;
    },
  };
}
