// The last step of every reader whose words come as named fields: verticals, tables, TEI and Treex.
import {
  NO_HEAD,
  withField,
  type Analysis,
  type ExtraLine,
  type Sentence,
  type Word,
} from '../../corpus/sentence';
import { isCzechTag } from '../../corpus/tagsets/tagset';
import { InputError } from '../problem';
import type { Fields } from './columns/roles';
import type { ReadOptions } from './corpus-format';
import type { TagReader } from './tag-reader';

/** What stands between two spaces or marks. *Abych* is one token and two words. */
export interface Token {
  readonly line: number;
  readonly form: string;
  readonly words: readonly Fields[];
  readonly spaceAfter: boolean;
}

/** A word where it stands. `token` is an index, and `number` counts from 1. */
interface Placed {
  readonly fields: Fields;
  readonly token: number;
  readonly number: number;
}

/** What taggers write where they have no lemma. */
const NO_LEMMA = new Set(['#num#', '@card@', '@ord@', '<unknown>']);

export function sentenceOfTokens(
  { id, line }: Pick<Sentence, 'id' | 'line'>,
  tokens: readonly Token[],
  tags: TagReader,
  { ignoreTrees }: ReadOptions,
): Sentence {
  const placed: Placed[] = [];
  const extraLines: ExtraLine[] = [];
  tokens.forEach(({ form, words, spaceAfter }, token) => {
    if (words.length > 1)
      extraLines.push(multiwordToken(placed.length, words.length, form, spaceAfter));
    for (const fields of words) placed.push({ fields, token, number: placed.length + 1 });
  });
  const headOf = ignoreTrees ? () => NO_HEAD : headFinder(placed, tokens);
  const words = placed.map((word): Word => {
    const { form, relation, misc } = word.fields;
    const { line, words, spaceAfter } = tokens[word.token]!;
    if (!form) throw new InputError('A word has no form.', line);
    const head = headOf(word);
    return {
      form,
      analyses: analysesOf(word.fields).flatMap((each) => tags.read(each, line)),
      head,
      relation: head === NO_HEAD ? '' : code(relation),
      deps: '',
      misc:
        spaceAfter || words.length > 1 ? value(misc) : withField(value(misc), 'SpaceAfter', 'No'),
    };
  });
  return { id, line, comments: [], words, extraLines };
}

export function multiwordToken(
  position: number,
  count: number,
  form: string,
  spaceAfter: boolean,
): ExtraLine {
  const misc = spaceAfter ? '_' : 'SpaceAfter=No';
  const range = `${position + 1}-${position + count}`;
  return { position, text: `${range}\t${form || '_'}${'\t_'.repeat(7)}\t${misc}` };
}

const value = (field = '') => (field === '_' ? '' : field);
const code = (field = '') => (/^[_-]$/.test(field) ? '' : field.replace(/\s/g, ''));
const isRoot = ({ fields }: Placed) => /^root$/i.test(fields.relation ?? '');

/** Czech tags joined by bars are alternatives, each with its part of the lemma. */
function analysesOf({
  form = '',
  lemma: written = '',
  tag = '',
  upos,
  feats = '',
}: Fields): Analysis[] {
  const lemma = NO_LEMMA.has(written) ? form : value(written);
  const features = code(feats.trim().replace(/(?<!\s)[ |;]+(?=[\w[\]]+=)/g, '|'));
  const analysis = {
    layer: '',
    lemma,
    tag: value(tag),
    upos: code(upos).toUpperCase(),
    feats: features,
  };
  const tags = tag.includes('|') ? tag.split('|') : [];
  if (tags.length === 0 || !tags.every(isCzechTag)) return [analysis];
  const lemmas = lemma.split('|');
  return tags.map((each, i) => ({ ...analysis, lemma: lemmas[i] || lemmas[0]!, tag: each }));
}

const headWritten = ({ fields }: Placed) => code(fields.offset) || code(fields.head);

function headFinder(words: readonly Placed[], tokens: readonly Token[]): (word: Placed) => number {
  if (words.length > 1 && !words.some(headWritten)) return () => NO_HEAD;
  const firstWords: number[] = [];
  for (const { token, number } of words) firstWords[token] ??= number;
  const firstNumber = numberOfFirstToken(words);
  const ids = new Map(words.map(({ fields, number }) => [fields.id, number]));
  // Row numbers are no ids: the heads do not refer to them.
  const areIds =
    (firstNumber !== 1 || !ids.has('0')) &&
    words.every(
      (word) => isRoot(word) || ids.has(headWritten(word)) || /^0?$/.test(headWritten(word)),
    );

  const byOffset = ({ token, number }: Placed, offset: number) => {
    if (offset !== 0) return firstWords[token + offset];
    // The second word of *nač* has no distance to go to the first.
    return firstWords[token] === number ? 0 : firstWords[token];
  };
  const byName = (name: string) => {
    if (areIds) return ids.get(name) ?? 0;
    return name === '0' && firstNumber !== 0 ? 0 : firstWords[Number(name) - firstNumber];
  };
  return (word) => {
    const text = headWritten(word);
    if (isRoot(word) && !Number(word.fields.offset)) return 0;
    if (!text) return NO_HEAD;
    const head = code(word.fields.offset) ? byOffset(word, Number(text)) : byName(text);
    if (head !== undefined) return head;
    throw new InputError(
      `The head "${text}" names no word of the sentence.`,
      tokens[word.token]!.line,
    );
  };
}

/** Mostly 1. spaCy counts from 0 and perhaps through the whole document, and its root is its own head. */
function numberOfFirstToken(words: readonly Placed[]): number {
  const root = words.find(isRoot);
  const own = Number(root?.fields.head);
  if (root && own > 0) return own - root.token;
  const hangsOnZero = (word: Placed) => word.fields.head === '0' && !isRoot(word);
  return root?.token === 0 && words.some(hangsOnZero) && root.fields.id !== '1' ? 0 : 1;
}
