import { NO_HEAD } from '../corpus/sentence';

/**
 * A sentence in short: `Pes/pes/NNMS1/2/nsubj spí/spát/VB-S---3P/0/root`. Head and relation may be
 * left out, tags are padded, and `,` separates the tags of an ambiguous word. A tag such as
 * `NOUN:Case=Nom` is a part of speech with UD features. A lone mark is punctuation.
 */
export function sentence(short: string) {
  const words = short
    .trim()
    .split(/\s+/)
    .map((word) => {
      const [form, lemma = form, tags = 'Z:', head, relation = '', misc = ''] = word.split('/');
      const analyses = tags.split(/,(?=[A-Z]\S)/).map((tag) => {
        const [, upos = '', feats = ''] = /^([A-Z]{3,5}):(.*)/.exec(tag) ?? [];
        return { layer: '', lemma, tag: upos ? '' : tag.padEnd(15, '-'), upos, feats };
      });
      return { form, analyses, head: head ? Number(head) : NO_HEAD, relation, deps: '', misc };
    });
  return { id: 's', line: 1, comments: [], words, extraLines: [] };
}
