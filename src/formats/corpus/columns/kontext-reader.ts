// A concordance that KonText has saved as CSV: references, the left context, the hit, the right context.
import { UNREADABLE } from '../../files/encoding';
import { InputError } from '../../problem';
import { UNREADABLE_CAUSE } from '../../files/text';
import { fromUtf8 } from '../../files/utf8';
import { detectColumns } from './detect';
import { fieldsOf, type ColumnRole } from './roles';
import { isKnownTag, rowsOf } from './rows';
import { wordsOfToken } from './two-word-tokens';
import {
  collect,
  idByLine,
  noteOnce,
  searchFrom,
  type Batch,
  type CorpusFormat,
} from '../corpus-format';
import { TagReader } from '../tag-reader';
import { sentenceOfTokens } from '../tokens-sentence';

const SAMPLE_LINES = 200;
const MAX_HIT_WORDS = 6;
const STRUCTURE = /<\/?[a-z]+(?: [^<>]{0,999})?\/?>/g;
const SENTENCE_MARK = /^<\/?(s|p|doc)[ >]/;
const BREAK = '\n';

/** Each is the form, and perhaps more attributes after slashes: `dala/dát/VpQW---XR-AA---`. */
function tokensIn(cell: string): string[] {
  return cell
    .replace(/\s+/g, ' ')
    .replace(STRUCTURE, (mark) => (SENTENCE_MARK.test(mark) ? ` ${BREAK} ` : ' '))
    .replace(/(?<=\S) (?=\/[^\s/])/g, '')
    .split(' ')
    .filter(Boolean);
}

function linesOf(text: string, delimiter: string) {
  return [...rowsOf(text, delimiter)]
    .filter((row) => row.text.trim())
    .map(({ index, cells }) => {
      const all = cells.map(tokensIn);
      // A spreadsheet may have added columns.
      const tagged = all.filter((tokens) => tokens.some(isTagged));
      return { index, contexts: tagged.length === 3 ? tagged : all.slice(-3) };
    });
}

const isHit = ({ contexts: [left = [], hit = [], right] }: { contexts: string[][] }) =>
  right !== undefined &&
  hit.length > 0 &&
  hit.length <= MAX_HIT_WORDS &&
  left.length + right.length > 0;
const isTagged = (token: string) => token.split('/').slice(1).some(isKnownTag);

function hitsAtStart(head: string) {
  const start = head.split('\n', SAMPLE_LINES).join('\n');
  const candidates = [';', ',', '\t'].map((delimiter) => {
    const lines = linesOf(start, delimiter);
    return { delimiter, lines, hits: lines.filter(isHit) };
  });
  return candidates.toSorted((a, b) => b.hits.length - a.hits.length)[0]!;
}

export const kontext: CorpusFormat = {
  title: 'KonText concordance',
  density: 2,

  recognises(head) {
    if (!/^"|\/[A-Zk]/m.test(head)) return false;
    const { lines, hits } = hitsAtStart(head);
    const most = (test: (contexts: string[][]) => boolean) =>
      2 * hits.filter(({ contexts }) => test(contexts)).length > lines.length;
    if (most(([, hit]) => hit!.some(isTagged))) return true;
    // With bare words, only the shape tells it from prose and from other tables.
    return (
      /^".*"[;,]".*"[;,]".*"$/m.test(head.slice(0, 3000)) &&
      most(([left, hit, right]) => left!.length + right!.length > 2 + hit!.length)
    );
  },

  sample(head) {
    const { delimiter, hits } = hitsAtStart(head);
    const tokens = hits
      .flatMap(({ contexts }) => contexts.flat())
      .filter((token) => token !== BREAK);
    const rows = tokens.map((token) => token.split('/'));
    const widths = rows.map(({ length }) => length).sort((a, b) => a - b);
    const width = widths[widths.length >> 1] ?? 1;
    const usual = rows.filter(({ length }) => length === width);
    // Where only the hits have attributes, the tagger does better with whole sentences.
    return { delimiter, rows: usual, columns: width > 1 ? detectColumns(usual) : ['form'] };
  },

  nextBoundary: (text, offset) => searchFrom(text, offset, /(?<=\n)/g),

  read(bytes, firstLine, options) {
    const { columns = ['form'], delimiter = ';' } = options;
    const batch: Batch = { sentences: [], problems: [] };
    const [tags, note] = [new TagReader(batch.problems, options.tagset), noteOnce(batch)];
    let previous = '';
    for (const { index, contexts } of linesOf(fromUtf8(bytes), delimiter)) {
      const line = firstLine + index;
      const isHeading =
        line < 10 &&
        batch.sentences.length === 0 &&
        !contexts.flat().some(isTagged) &&
        (columns.length > 1 || !isHit({ contexts }));
      if (isHeading) continue;
      const tokens = sentenceAround(contexts);
      const text = tokens.join(' ');
      if (text === previous) {
        note(line, 'A sentence with several hits was read once.');
        continue;
      }
      previous = text;
      const readOne = () => {
        if (text.includes(UNREADABLE)) throw new InputError(UNREADABLE_CAUSE, line);
        if (contexts.length < 3 || tokens.length === 0)
          throw new InputError('Expected the left context, the hit and the right context.', line);
        const all = tokens.map((token) => {
          const fields = fieldsOf(attributesOf(token, columns), columns);
          return { line, form: fields.form ?? '', words: wordsOfToken(fields), spaceAfter: true };
        });
        return sentenceOfTokens({ id: idByLine(line), line }, all, tags, { ignoreTrees: true });
      };
      collect(batch, readOne);
    }
    return batch;
  },
};

/** The contexts reach into other sentences, and those are cut short. Only the hit's is kept. */
function sentenceAround([left = [], hit = [], right = []]: readonly string[][]): string[] {
  const all = [...left, ...hit, ...right];
  const hasMarks = all.includes(BREAK);
  const endsSentence = (token: string, i: number) =>
    hasMarks
      ? token === BREAK
      : /^[.!?…]+(\/|$)/.test(token) && /^([\p{Lu}„«]|$)/u.test(all[i + 1] ?? '');
  const start = 1 + all.findLastIndex((token, i) => i < left.length && endsSentence(token, i));
  const end = all.findIndex((token, i) => i >= all.length - right.length && endsSentence(token, i));
  return all.slice(start, end < 0 ? undefined : end + 1).filter((token) => token !== BREAK);
}

/** A slash in a word is in its lemma too: `km/h/km/h/NNXXX-----A---8`. */
function attributesOf(token: string, columns: readonly ColumnRole[]): string[] {
  const pieces = token.split('/');
  if (columns.length === 1) return [isTagged(token) ? pieces[0] || '/' : token];
  const isSpelling = (role: ColumnRole) => /^(form|lemma|split)$/.test(role);
  const slashes = Math.floor(
    Math.max(pieces.length - columns.length, 0) / columns.filter(isSpelling).length,
  );
  return columns.map((role) => pieces.splice(0, isSpelling(role) ? 1 + slashes : 1).join('/'));
}
