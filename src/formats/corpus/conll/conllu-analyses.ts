import { fieldValue, withField, type Analysis } from '../../../corpus/sentence';

// CoNLL-U has columns for one analysis. An ambiguous word lists its others in MISC, as
// `OtherAnalyses=tag/lemma,tag/lemma`, with the characters that would break that percent-escaped.
// An analysis that has a universal part of speech goes on: `tag/lemma/upos/feats`.
const KEY = 'OtherAnalyses';

const escape = (text: string) =>
  text.replace(/[%,/|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
const unescape = (text: string) =>
  text.replace(/%(25|2C|2F|7C)/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

export function otherAnalysesIn(misc: string): Analysis[] | undefined {
  return fieldValue(misc, KEY)
    ?.split(',')
    .map((pair) => {
      const [tag = '', lemma = '', upos = '', feats = ''] = pair.split('/').map(unescape);
      return { layer: '', lemma, tag, upos, feats };
    });
}

export function withOtherAnalyses(misc: string, others: readonly Analysis[]): string {
  if (others.length === 0 && !misc.includes(KEY)) return misc;
  const pairs = others
    .map(({ tag, lemma, upos, feats }) =>
      (upos ? [tag, lemma, upos, feats] : [tag, lemma]).map(escape).join('/'),
    )
    .join(',');
  return withField(misc, KEY, pairs || undefined);
}
