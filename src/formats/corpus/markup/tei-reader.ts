// TEI as ParlaMint and ParCzech write it, and TEITOK's variety with <tok> and <dtok>.
import { fieldValue, withField } from '../../../corpus/sentence';
import { isUpos } from '../../../corpus/tagsets/universal';
import { InputError } from '../../problem';
import { fromUtf8 } from '../../files/utf8';
import { elementsIn, tidy, type XmlElement } from '../../syntax/xml';
import type { Fields } from '../columns/roles';
import { isKnownTag } from '../columns/rows';
import type { CorpusFormat } from '../corpus-format';
import { sentenceOfTokens, type Token } from '../tokens-sentence';
import { xmlSentenceFormat } from './xml-sentences';

const TOKENS = ['w', 'pc', 'tok'];

const sentences = xmlSentenceFormat({
  title: 'TEI',
  sentence: 's',
  token: TOKENS.join('|'),
  recognises: (head) =>
    /^\s*</.test(head) &&
    (/<(TEI|teiCorpus)[\s>]/.test(head) || /<(w|tok)\s[^<>]{0,999}\blemma\s*=/.test(head)),

  read(sentence, { place, tags, options }) {
    const links = linksOf(sentence);
    const spaced = tokensIn(sentence, true);
    const marksJoins = spaced.some(([{ attributes }]) => attributes.join !== undefined);
    const showsSpaces = !marksJoins && spaced.slice(0, -1).some(([, isSpaced]) => isSpaced);
    const tokens = spaced.map(([element, isSpaced], i): Token => {
      const parts = elementsIn(element, 'w', 'dtok');
      const isJoined =
        /right|both/.test(element.attributes.join ?? '') ||
        /left|both/.test(spaced[i + 1]?.[0].attributes.join ?? '');
      return {
        line: element.line,
        form: textOf(element),
        words: (parts.length > 0 ? parts : [element]).map((word) => wordOf(word, links)),
        spaceAfter: showsSpaces ? isSpaced : !isJoined,
      };
    });
    return sentenceOfTokens(place, tokens, tags, options);
  },
});

export const tei: CorpusFormat = {
  ...sentences,
  read(bytes, firstLine, options) {
    const batch = sentences.read(bytes, firstLine, options);
    const isEmpty = batch.sentences.length + batch.problems.length === 0;
    if (firstLine === 1 && isEmpty && /<(TEI|teiCorpus)[\s>]/.test(fromUtf8(bytes))) {
      const advice = 'Give the annotated files; those of ParlaMint end in .ana.xml.';
      throw new InputError(`This TEI has no sentences <s> of words <w>. ${advice}`, 1);
    }
    return batch;
  },
};

/** Each with whether white space follows it, also where it ends a `<name>`. */
function tokensIn(parent: XmlElement, isParentSpaced: boolean): [XmlElement, boolean][] {
  return parent.children.flatMap((child, i, all): [XmlElement, boolean][] => {
    const next = all[i + 1];
    const isSpaced = child.tail !== '' || (next ? /^(c|linkGrp)$/.test(next.name) : isParentSpaced);
    return TOKENS.includes(child.name) ? [[child, isSpaced]] : tokensIn(child, isSpaced);
  });
}

/** A word may be broken by a line or a page, or have a part in italics. */
function textOf(element: XmlElement): string {
  const whole = ({ text, children }: XmlElement): string => {
    const tails = children.reduce((sum, { tail }) => sum + tail.length, 0);
    return (
      text.slice(0, text.length - tails) +
      children.map((child) => whole(child) + child.tail).join('')
    );
  };
  return tidy(whole(element));
}

type Links = ReadonlyMap<string, Pick<Fields, 'head' | 'relation'>>;

/** By the dependent's id. The root's head is the sentence. */
function linksOf(sentence: XmlElement): Links {
  const groups = elementsIn(sentence, 'linkGrp');
  const group =
    groups.find(({ attributes }) => attributes.type === 'UD-SYN') ??
    groups.find(({ attributes }) => /syn|dep/i.test(attributes.type ?? ''));
  const isHeadLast = /head\s*$/.test(group?.attributes.targFunc ?? '');
  return new Map(
    elementsIn(group, 'link').map(({ attributes: { target, ana, type } }) => {
      const ends = tidy(target)
        .split(' ')
        .map((end) => end.replace(/^.*#/, ''));
      const [head = '', dependent = ''] = isHeadLast ? ends.reverse() : ends;
      const relation = withoutPrefix(tidy(ana ?? type)).replaceAll('_', ':');
      return [dependent, { head: head === sentence.attributes['xml:id'] ? '0' : head, relation }];
    }),
  );
}

/** A pointer such as `pdt:Z%3A---` or `#nsubj`. */
function withoutPrefix(pointer: string): string {
  return pointer
    .replace(/^([a-z-]+:|#)/, '')
    .replace(/%([2-7][\dA-F])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function wordOf(element: XmlElement, links: Links): Fields {
  const value = (...names: string[]) =>
    names.map((name) => tidy(element.attributes[name])).find(Boolean) ?? '';
  const [id, msd, pos] = [value('xml:id', 'id'), value('msd', 'feats'), value('upos', 'pos')];
  const hasFeatures = msd.includes('=');
  const upos =
    fieldValue(msd, 'UposTag') ??
    (isUpos(pos) ? pos : element.name === 'pc' && !pos ? 'PUNCT' : '');
  const tags = [
    ...value('ana').split(' ').map(withoutPrefix),
    fieldValue(msd, 'XPosTag') ?? (hasFeatures ? '' : msd),
    value('xpos', 'tag'),
    value('pos'),
  ].filter((tag) => tag && !isUpos(tag));
  const form = textOf(element) || value('norm', 'form');
  return {
    id,
    form,
    lemma: value('lemma') || (element.name === 'pc' ? form : ''),
    tag: tags.find(isKnownTag) ?? tags[0],
    upos,
    feats: hasFeatures ? withField(withField(msd, 'UposTag', undefined), 'XPosTag', undefined) : '',
    ...(links.get(id) ?? { head: value('head'), relation: value('deprel') }),
  };
}
