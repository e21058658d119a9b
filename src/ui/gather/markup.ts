import {
  looksLikeHtml,
  looksLikeWikitext,
  plainParagraphs,
  wikitextAsHtml,
} from '../../formats/raw/paragraphs';

/** What is not the page's prose. The classes are MediaWiki's. */
const NOT_PROSE = `script, style, noscript, template, svg, math, nav, select, button, textarea, [hidden],
  .reference, .references, .mw-editsection, .navbox, .infobox, .toc, .hatnote, .noprint, .metadata`;

const BLOCKS = `p, div, li, dt, dd, td, th, caption, h1, h2, h3, h4, h5, h6, blockquote, pre, hr, ul, ol,
  table, section, article, aside, header, footer, main, figure, figcaption, address, summary`;

const PARAGRAPH_BREAK = '\u2029';

/** The parsed document is inert: it runs no script and loads nothing. */
export function htmlParagraphs(html: string): string[] {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  for (const element of body.querySelectorAll(NOT_PROSE)) element.remove();
  for (const element of body.querySelectorAll('br')) element.replaceWith(' ');
  for (const element of body.querySelectorAll(BLOCKS)) {
    element.before(PARAGRAPH_BREAK);
    element.after(PARAGRAPH_BREAK);
  }
  return body.textContent.split(PARAGRAPH_BREAK);
}

/** Of plain text, HTML or wikitext, whichever this is. */
export function paragraphsOf(text: string): string[] {
  const isPage = /^\s*<(?:!doctype|html|\?xml)/i.test(text);
  if (!isPage && looksLikeWikitext(text)) return htmlParagraphs(wikitextAsHtml(text));
  return isPage || looksLikeHtml(text) ? htmlParagraphs(text) : plainParagraphs(text);
}
