// CoNLL-U's forerunners and its extension. Their lines are put into its ten columns, and read as that.
import type { Analysis, Sentence } from '../../../corpus/sentence';
import { spelledOutAsPrague } from '../../../corpus/tagsets/prague-spelled-out';
import { isUpos } from '../../../corpus/tagsets/universal';
import { fromUtf8, toUtf8 } from '../../files/utf8';
import { rolesNamed } from '../columns/header';
import { fieldsOf } from '../columns/roles';
import { conllu } from './conllu-reader';
import type { Batch, CorpusFormat, ReadOptions } from '../corpus-format';
import { TagReader } from '../tag-reader';

type Rearrangement = (columns: string[]) => string[];

const wordRows = (head: string) =>
  (head.match(/^\d+\t.*/gm) ?? []).map((line) => line.trimEnd().split('\t'));

function mostRows(head: string, test: (columns: string[]) => boolean): boolean {
  const rows = wordRows(head);
  return 2 * rows.filter(test).length > rows.length;
}

/** ID FORM LEMMA CPOSTAG POSTAG FEATS HEAD DEPREL, and perhaps two more. */
export const conllx: CorpusFormat = {
  title: 'CoNLL-X',
  recognises: (head) =>
    !/^# *(sent_id|text) *=|^\d+[-.]\d+\t|^1(\t[^\t\n]*){7}\t\t$/m.test(head) &&
    mostRows(
      head,
      ({ length, 3: part = '' }) =>
        length === 8 || (length === 10 && part !== '_' && !isUpos(part.trim())),
    ),
  nextBoundary: (...where) => conllu.nextBoundary(...where),
  read: (...part) =>
    readWithOwnTags(...part, (columns) => {
      if (columns.length !== 8 && columns.length !== 10) return columns;
      // PHEAD and PDEPREL, a projective copy of the tree, must not pass for DEPS and MISC.
      return [...columns.slice(0, 8), '_', columns[9]?.includes('=') ? columns[9] : '_'];
    }),
};

/** ID FORM, then LEMMA, POS, FEAT, HEAD and DEPREL each with a predicted twin, then semantic roles. */
export const conll2009: CorpusFormat = {
  title: 'CoNLL 2009',
  recognises: (head) =>
    mostRows(
      head,
      (columns) =>
        columns.length >= 12 &&
        columns.slice(8, 10).every((each) => /^(\d+|[_-])$/.test(each)) &&
        !/^\d+$/.test(columns[6]!),
    ),
  nextBoundary: (...where) => conllu.nextBoundary(...where),
  read: (...part) =>
    readWithOwnTags(...part, (columns) => {
      if (columns.length < 12) return columns;
      const [lemma, pos, feats, head, relation] = [2, 4, 6, 8, 10].map((i) =>
        columns[i] === '_' ? columns[i + 1]! : columns[i]!,
      ) as [string, string, string, string, string];
      // The Czech data mark a member of a coordination as `Obj_M`.
      const syntax = [head.replace('-', '_'), relation.replace(/_M$/, '_Co')];
      return [
        ...columns.slice(0, 2),
        lemma,
        pos,
        isUpos(pos) ? '_' : pos,
        feats,
        ...syntax,
        '_',
        '_',
      ];
    }),
};

const PLUS_COLUMNS = /^# *global\.columns *=(.*)/m;
const STANDARD = 'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC';
const namesIn = (head: string) =>
  PLUS_COLUMNS.exec(head)?.[1]!.trim().split(/\s+/) ?? STANDARD.split(' ');

/** Its first line names its columns. Those that CoNLL-U lacks are dropped. */
export const conlluPlus: CorpusFormat = {
  title: 'CoNLL-U Plus',
  recognises: (head) => namesIn(head).join(' ') !== STANDARD,
  sample: (head) => ({
    rows: (head.match(/^[^#\n].*/gm) ?? []).map((line) => line.split('\t')),
    columns: rolesNamed(namesIn(head)).map((role) => role ?? 'ignore'),
  }),
  nextBoundary: (text, offset) => {
    const blank = text.indexOf('\n\n', offset);
    return blank < 0 ? -1 : blank + 2;
  },
  read(bytes, firstLine, options) {
    const { columns = [] } = options;
    let number = 0;
    const lines = rearranged(bytes, (cells) => {
      if (cells[0]!.startsWith('#') || !cells[0]) number = 0;
      if (cells.length < columns.length || (cells.length === 1 && /^(#|$)/.test(cells[0]!)))
        return cells;
      const {
        id = String(++number),
        form,
        lemma,
        upos,
        tag,
        feats,
        head,
        relation,
        misc,
      } = fieldsOf(cells, columns);
      return [id, form, lemma, upos, tag, feats, head, relation, '_', misc].map(
        (each = '_') => each,
      );
    });
    return conllu.read(lines, firstLine, options);
  },
};

function rearranged(bytes: Uint8Array, rearrange: Rearrangement): Uint8Array {
  const lines = fromUtf8(bytes).split('\n');
  return toUtf8(lines.map((line) => rearrange(line.trimEnd().split('\t')).join('\t')).join('\n'));
}

function readWithOwnTags(
  bytes: Uint8Array,
  firstLine: number,
  options: ReadOptions,
  rearrange: Rearrangement,
): Batch {
  const plain = conllu.read(rearranged(bytes, rearrange), firstLine, {
    ...options,
    tagset: undefined,
  });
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
}

/** `upos` holds CPOSTAG here, and `tag` POSTAG. The Czech data spread a Prague tag over three columns. */
function joined(analysis: Analysis): Analysis {
  const { upos: coarse, tag: fine, feats } = analysis;
  // X is a part of speech in both tagsets.
  if (isUpos(coarse) && !feats.startsWith('SubPOS=')) return analysis;
  const subtype = fine.length === 2 && fine.startsWith(coarse) ? fine.slice(1) : fine;
  const positions = [`POS=${coarse}`, !feats.startsWith('SubPOS=') && `SubPOS=${subtype}`, feats];
  const tag = spelledOutAsPrague(positions.filter(Boolean).join('|'));
  // Other treebanks have such pairs too, but no Czech noun, adjective or verb is without features.
  if (tag && (feats || !/^[NAV]/.test(tag) || fine.length === 1))
    return { ...analysis, tag, upos: '', feats: '' };
  return { ...analysis, tag: fine || coarse, upos: '' };
}
