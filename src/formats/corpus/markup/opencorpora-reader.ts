import { childOf, elementsIn, tidy } from '../../syntax/xml';
import { tagged, taggedWord } from '../tagged-word';
import { xmlSentenceFormat } from './xml-sentences';

/** Each `<v>` of a token is one analysis: a lemma `<l>` with its grammemes `<g>`. */
export const openCorpora = xmlSentenceFormat({
  title: 'OpenCorpora XML',
  sentence: 'sentence',
  token: 'token',
  recognises: (head) => /^\s*</.test(head) && /<(tfr|paragraphs)[\s>/]/.test(head),
  read: (sentence, { tags }) => {
    // Only the source text tells where the spaces are.
    const source = tidy(childOf(sentence, 'source')?.text);
    let position = 0;
    return elementsIn(sentence, 'token').map((token) => {
      const form = tidy(token.attributes.text);
      const analyses = elementsIn(token, 'l').flatMap((lemma) => {
        const grammemes = elementsIn(lemma, 'g').map(({ attributes }) => tidy(attributes.v));
        const analysis = tagged(tidy(lemma.attributes.t), grammemes.join(','));
        return tags.read(analysis, lemma.line);
      });
      const at = source.indexOf(form, position);
      if (at >= 0) position = at + form.length;
      const spaceAfter = at < 0 || !source.charAt(position).trim();
      return taggedWord(form, analyses, spaceAfter, token.line);
    });
  },
});
