import type { Word } from '../../corpus/sentence';
import { UNREADABLE } from '../files/encoding';
import { InputError } from '../problem';
import { UNREADABLE_CAUSE } from '../files/text';
import { elementsIn, tidy } from '../syntax/xml';
import { fromUtf8 } from '../files/utf8';
import { collect, idByLine, searchFrom, type Batch, type CorpusFormat } from './corpus-format';
import { TagReader } from './tag-reader';
import { tagged, taggedWord } from './tagged-word';
import { isKnownTag, sampleRows } from './columns/rows';
import { xmlSentenceFormat } from './markup/xml-sentences';

/** A form, then pairs of lemma and tag. A blank line ends the sentence. */
export const morphoditaVertical: CorpusFormat = {
  title: 'MorphoDiTa vertical',

  /** With one pair throughout, it is an ordinary vertical, and is read as that. */
  recognises(head) {
    if (/^<(s|doc|p)[\s>]/m.test(head)) return false;
    const rows = sampleRows(head).map((row) => row.filter(Boolean));
    const hasPairs = (row: string[]) =>
      row.length > 2 && row.every((cell, i) => i === 0 || i % 2 === 1 || isKnownTag(cell));
    const paired = rows.filter(hasPairs);
    return 2 * paired.length > rows.length && paired.some(({ length }) => length > 4);
  },

  nextBoundary: (text, offset) => searchFrom(text, offset, /(?<=\n[ \t]?\n)/g),

  read(bytes, firstLine, options) {
    const batch: Batch = { sentences: [], problems: [] };
    const tags = new TagReader(batch.problems, options.tagset);
    const lines = fromUtf8(bytes).split('\n');
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
      while (lines[end]?.trim()) end++;
      if (end === start) continue;
      const line = firstLine + start;
      collect(batch, () => {
        const words = lines.slice(start, end).map((each, i) => readWord(each, line + i, tags));
        return { id: idByLine(line), line, comments: [], words, extraLines: [] };
      });
    }
    return batch;
  },
};

function readWord(text: string, line: number, tags: TagReader): Word {
  if (text.includes(UNREADABLE)) throw new InputError(UNREADABLE_CAUSE, line);
  const [form = '', ...pairs] = text
    .trimEnd()
    .split('\t')
    .map((cell) => cell.trim());
  if (pairs.length === 0 || pairs.length % 2 === 1) {
    const found = `found ${pairs.length + 1} columns`;
    throw new InputError(`Expected a form, then pairs of lemma and tag; ${found}.`, line);
  }
  const analyses = pairs.flatMap((tag, i) =>
    i % 2 ? tags.read(tagged(pairs[i - 1]!, tag), line) : [],
  );
  return taggedWord(form, analyses, true, line);
}

/** The analyser writes `<analysis>` elements in a token; the tagger puts its choice on the token. */
export const morphoditaXml = xmlSentenceFormat({
  title: 'MorphoDiTa XML',
  sentence: 'sentence',
  token: 'token',
  recognises: (head) =>
    /^\s*</.test(head) &&
    /<sentence[\s>]/.test(head) &&
    /<(token|analysis)\s[^<>]{0,999}\b(lemma|tag)\s*=/.test(head),
  read: (sentence, { tags }) =>
    elementsIn(sentence, 'token').map((token, i, { length }) => {
      const analyses = [token, ...elementsIn(token, 'analysis')].flatMap(({ attributes, line }) =>
        attributes.tag === undefined
          ? []
          : tags.read(tagged(tidy(attributes.lemma), tidy(attributes.tag)), line),
      );
      const spaceAfter = token.tail !== '' || i === length - 1;
      return taggedWord(tidy(token.text), analyses, spaceAfter, token.line);
    }),
});
