import { BARE_SPLITTING, piecesOf, Splitter } from '../../tagger/splitter';
import { goesOn, paragraphsIn } from '../raw/paragraphs';
import { fromUtf8 } from '../files/utf8';
import { collect, idByLine, type Batch, type CorpusFormat } from './corpus-format';
import { isProse } from './prose';

/** No abbreviation is this long, so wrapped text can be cut here even within a paragraph. */
const CLEAR_END = /\p{Ll}{7}[.!?]$/u;

/** Running prose. Its sentences have words, and no lemmas or tags. */
export const plainText: CorpusFormat = {
  title: 'Plain text',
  density: 12,
  recognises: isProse,

  nextBoundary(text, offset) {
    for (const { 0: match, 1: before, 2: after, index } of text.matchAll(/^(.*)\n(?=(.*)\n)/gm)) {
      const [previous, line, end] = [before!.trim(), after!.trim(), index + match.length];
      const isClear = CLEAR_END.test(previous) && /^\p{Lu}/u.test(line);
      if (end >= offset && (isClear || !goesOn(previous, line))) return end;
    }
    return -1;
  },

  read(bytes, firstLine, { splitting = BARE_SPLITTING }) {
    const splitter = new Splitter(splitting);
    const batch: Batch = { sentences: [], problems: [] };
    for (const { start, lines } of paragraphsIn(fromUtf8(bytes))) {
      const lineOfPiece = lines.flatMap((line, i) =>
        piecesOf(line).map(() => firstLine + start + i),
      );
      let [piece, lastLine, inLine] = [0, 0, 0];
      for (const text of splitter.sentencesOf(lines.join(' '))) {
        const line = lineOfPiece[piece]!;
        inLine = line === lastLine ? inLine + 1 : 1;
        const id = inLine === 1 ? idByLine(line) : `${idByLine(line)}-${inLine}`;
        const comments = [`# sent_id = ${id}`, `# text = ${text}`];
        collect(batch, () => ({ id, line, comments, ...splitter.wordsOf(text) }));
        [piece, lastLine] = [piece + text.split(' ').length, line];
      }
    }
    return batch;
  },
};
