import { fieldValue, type Analysis, type Sentence } from '../../corpus/sentence';
import { isUpos } from '../../corpus/tagsets/universal';
import { fromUtf8, toUtf8 } from '../utf8';
import { conllu } from './conllu-reader';
import type { CorpusFormat } from './corpus-format';
import { TagReader } from './tag-reader';

/** The features of the Czech CoNLL 2006 and 2007 data, as positions 3 to 15 of a Prague tag. */
const POSITIONS = 'Gen Num Cas PGe PNu Per Ten Gra Neg Voi Re1 Re2 Var'.split(' ');
const CZECH_FEATURES = new RegExp(`^((${POSITIONS.join('|')}|Sem)=[^|]+(\\||$))*$`);

/** CoNLL-U's forerunner: ID FORM LEMMA CPOSTAG POSTAG FEATS HEAD DEPREL, and perhaps two more. */
export const conllx: CorpusFormat = {
  title: 'CoNLL-X',

  recognises(head) {
    if (/^# *(sent_id|text) *=|^\d+[-.]\d+\t/m.test(head)) return false;
    const rows = (head.match(/^\d+\t.*/gm) ?? []).map((line) => line.trimEnd().split('\t'));
    const isOld = ({ length, 3: part = '' }: string[]) =>
      length === 8 || (length === 10 && part !== '_' && !isUpos(part.trim()));
    return 2 * rows.filter(isOld).length > rows.length;
  },

  nextBoundary: (...where) => conllu.nextBoundary(...where),

  read(bytes, firstLine, options) {
    const lines = toUtf8(fromUtf8(bytes).split('\n').map(withTenColumns).join('\n'));
    const plain = conllu.read(lines, firstLine, { ...options, tagset: undefined });
    const problems = plain.problems.filter(({ outcome }) => outcome !== 'unknown tag');
    const tags = new TagReader(problems, options.tagset);
    const retagged = (sentence: Sentence): Sentence => ({
      ...sentence,
      words: sentence.words.map((word, i) => {
        const line = sentence.line + sentence.comments.length + i;
        return { ...word, analyses: tags.read(joined(word.analyses[0]!), line) };
      }),
    });
    return { sentences: plain.sentences.map(retagged), problems };
  },
};

/** PHEAD and PDEPREL, a projective copy of the tree, must not pass for DEPS and MISC. */
function withTenColumns(line: string): string {
  const columns = line.trimEnd().split('\t');
  if (columns.length !== 8 && columns.length !== 10) return line;
  const misc = columns[9]?.includes('=') ? columns[9] : '_';
  return [...columns.slice(0, 8), '_', misc].join('\t');
}

/** `upos` holds CPOSTAG here, and `tag` POSTAG. */
function joined(analysis: Analysis): Analysis {
  const { upos: coarse, tag: fine, feats } = analysis;
  if (isUpos(coarse)) return analysis;
  const pair = fine.length === 2 && fine.startsWith(coarse) ? fine : coarse + fine;
  if (coarse.length === 1 && /^[A-Z].$/.test(pair) && CZECH_FEATURES.test(feats)) {
    const tag = pair + POSITIONS.map((name) => fieldValue(feats, name)?.[0] ?? '-').join('');
    // Other treebanks have such pairs too, but no Czech noun, adjective or verb is without features.
    if (feats || !/^[NAV]/.test(pair) || fine.length === 1) {
      return { ...analysis, tag, upos: '', feats: '' };
    }
  }
  return { ...analysis, tag: fine || coarse, upos: '' };
}
