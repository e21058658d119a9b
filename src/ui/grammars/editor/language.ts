import { HighlightStyle, LRLanguage, syntaxHighlighting } from '@codemirror/language';
import { styleTags, tags } from '@lezer/highlight';
import { parser } from '../../../ax/ax.grammar';

const highlighting = styleTags({
  'grammar end shortcut shortcuts filter keep rule commit debug': tags.keyword,
  'nondetorder nondetrules nondetphase use procedure call if then else': tags.keyword,
  'Label/...': tags.labelName,
  'Attribute/...': tags.propertyName,
  'Symbol/... Quoted': tags.atom,
  'String Instant': tags.string,
  'Relation/... Copy/...': tags.special(tags.name),
  'Arrow PhaseBreak Count Shortest Longest AnyWord Start End': tags.operator,
  Comment: tags.comment,
});

export const axLanguage = LRLanguage.define({
  parser: parser.configure({ props: [highlighting] }),
  languageData: {
    commentTokens: { line: '#' },
    closeBrackets: { brackets: ['(', '[', '{', '"', '`'] },
  },
});

export const grammarColours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: 'token hue-violet' },
    { tag: tags.labelName, class: 'token-label' },
    { tag: tags.propertyName, class: 'token hue-blue' },
    { tag: tags.atom, class: 'token hue-teal' },
    { tag: tags.string, class: 'token hue-green' },
    { tag: tags.special(tags.name), class: 'token hue-orange' },
    { tag: tags.operator, class: 'token hue-pink' },
    { tag: tags.comment, class: 'muted' },
  ]),
);
