import { AMBIGUOUS, MANUAL } from '../../../corpus/layers';
import { NO_HEAD, type Analysis, type Sentence } from '../../../corpus/sentence';
import { fromUtf8 } from '../../files/utf8';
import {
  collect,
  idByLine,
  searchFrom,
  withoutComments,
  type Batch,
  type CorpusFormat,
  type ReadOptions,
} from '../corpus-format';
import { UNREADABLE } from '../../files/encoding';
import { countLineBreaks, InputError } from '../../problem';
import { decodeEntities } from './sgml-entities';
import { TagReader } from '../tag-reader';
import { UNREADABLE_CAUSE } from '../../files/text';

// CSTS leaves its elements unclosed, so each tag's text simply runs to the next tag.
const TAG = /<(\/?[A-Za-z]+)((?:\s[^<>]*)?)>/g;
const SENTENCE_START = /<s[\s>]/g;
const TOKEN_START = /<[fd][\s>]/;

/** After these, lemmas and tags no longer belong to the last token. */
const TOKEN_ENDS = new Set(['w', 'i', 'fadd', 'D', 'p', '/s', '/p', '/c', '/doc', 'idioms']);

export const csts: CorpusFormat = {
  title: 'CSTS',

  recognises: (head) => /^\s*</.test(head) && (/<csts[\s>]/.test(head) || TOKEN_START.test(head)),

  nextBoundary: (text, offset) => searchFrom(text, offset, SENTENCE_START),

  read(bytes, firstLine, options) {
    const text = withoutComments(fromUtf8(bytes));
    const batch: Batch = { sentences: [], problems: [] };
    const tags = new TagReader(batch.problems, options.tagset);
    let line = firstLine;
    for (let start = 0; start < text.length;) {
      const boundary = searchFrom(text, start + 1, SENTENCE_START);
      const part = text.slice(start, boundary < 0 ? undefined : boundary);
      // A header has no tokens, and nor has an empty <s>.
      if (TOKEN_START.test(part)) collect(batch, () => readSentence(part, line, tags, options));
      line += countLineBreaks(part);
      start += part.length;
    }
    return batch;
  },
};

interface Token {
  readonly offset: number;
  readonly form: string;
  readonly analyses: Analysis[];
  /** The lemma last given in each layer; the tags that follow belong to it. */
  readonly lemmas: Map<string, string>;
  spaceAfter: boolean;
  relation: string;
  order?: string;
  governor?: string;
}

function readSentence(
  text: string,
  line: number,
  tags: TagReader,
  { ignoreTrees }: ReadOptions,
): Sentence {
  const fail = (cause: string, offset: number): never => {
    throw new InputError(cause, line + countLineBreaks(text, 0, offset));
  };
  if (text.includes(UNREADABLE)) fail(UNREADABLE_CAUSE, text.indexOf(UNREADABLE));
  const opening = /^<s(\s[^<>]*)?>/.exec(text);
  if (!opening) return fail('A word stands outside any <s>.', text.search(TOKEN_START));

  const tokens = readTokens(text, fail);
  const numbers = new Map(tokens.map(({ order }, i) => [order ?? String(i + 1), i + 1]));
  const headOf = ({ governor, offset }: Token) => {
    if (governor === undefined || ignoreTrees) return NO_HEAD;
    if (governor === '0') return 0;
    return numbers.get(governor) ?? fail(`<g>${governor} names no word of the sentence.`, offset);
  };
  const analysesOf = ({ analyses, offset }: Token) =>
    analyses.flatMap((each) => tags.read(each, () => line + countLineBreaks(text, 0, offset)));
  const words = tokens.map((token) => ({
    form: token.form,
    analyses: token.analyses.length > 0 ? analysesOf(token) : [untagged(token)],
    head: headOf(token),
    relation: ignoreTrees ? '' : token.relation,
    deps: '',
    misc: token.spaceAfter ? '' : 'SpaceAfter=No',
  }));
  if (words.length === 0) fail('The sentence has no word that can be read.', 0);
  const id = attributeIn(opening[1] ?? '', 'id') ?? idByLine(line);
  return { id, line, comments: [], words, extraLines: [] };
}

function readTokens(text: string, fail: (cause: string, offset: number) => never): Token[] {
  const tokens: Token[] = [];
  const tags = [...text.matchAll(TAG)];
  let token: Token | undefined;
  for (const [i, { 0: whole, 1: name = '', 2: attributes = '', index }] of tags.entries()) {
    // <salt> is another version of the sentence, not more of it.
    if (name === 'salt') break;
    const content = clean(text.slice(index + whole.length, tags[i + 1]?.index));
    if (name === 'f' || name === 'd') {
      if (!content) fail(`<${name}> has no word in it.`, index);
      const blank = { analyses: [], lemmas: new Map(), spaceAfter: true, relation: '' };
      tokens.push((token = { offset: index, form: content, ...blank }));
    } else if (TOKEN_ENDS.has(name)) {
      if (name === 'D' && tokens.length > 0) tokens.at(-1)!.spaceAfter = false;
      token = undefined;
    } else if (token) {
      annotate(token, name, attributes, content);
    }
  }
  return tokens;
}

function annotate(token: Token, name: string, attributes: string, content: string): void {
  if (name === 'A') token.relation = content.replaceAll(' ', '');
  else if (name === 'r') token.order = content;
  else if (name === 'g') token.governor = content;
  else if (/^(MM|MD)?[lt]$/.test(name)) {
    const layer = layerOf(name, attributes);
    if (name.endsWith('l')) {
      token.lemmas.set(layer, content);
    } else {
      const lemma = token.lemmas.get(layer) ?? '';
      token.analyses.push({ layer, lemma, tag: content, upos: '', feats: '' });
    }
  }
}

function layerOf(name: string, attributes: string): string {
  if (name.length === 1) return MANUAL;
  return name.startsWith('MM') ? AMBIGUOUS : (attributeIn(attributes, 'src') ?? 'tagger');
}

function untagged({ lemmas }: Token): Analysis {
  const [[layer, lemma] = ['', '']] = lemmas;
  return { layer, lemma, tag: '', upos: '', feats: '' };
}

function clean(content: string): string {
  return decodeEntities(content.replace(/\s+/g, ' ')).trim();
}

function attributeIn(attributes: string, name: string): string | undefined {
  for (const [, key, ...values] of attributes.matchAll(
    /(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g,
  )) {
    if (key === name) return clean(values.join(''));
  }
  return undefined;
}
