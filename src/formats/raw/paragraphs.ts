/** A line of such a length was probably broken to fit the page. A shorter one is a heading or an item. */
const WRAPPED = { least: 50, most: 130 };

/** Whether the second line goes on with the paragraph of the first. Both are trimmed. */
export function goesOn(previous: string, line: string): boolean {
  if (!previous || !line) return false;
  const isWrapped =
    previous.length >= WRAPPED.least && Math.max(previous.length, line.length) <= WRAPPED.most;
  return isWrapped || previous.endsWith(',') || /^\p{Ll}(?!\))/u.test(line);
}

interface Paragraph {
  /** How many of the text's lines stand before it. */
  readonly start: number;
  readonly lines: string[];
}

/** The paragraphs of plain text, whether each is one line or wrapped over several. */
export function paragraphsIn(text: string): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let previous = '';
  text.split('\n').forEach((written, start) => {
    const line = written.trim();
    if (goesOn(previous, line)) paragraphs.at(-1)!.lines.push(line);
    else if (line) paragraphs.push({ start, lines: [line] });
    previous = line;
  });
  return paragraphs;
}

export function plainParagraphs(text: string): string[] {
  return paragraphsIn(text).map(({ lines }) => lines.join(' '));
}

export const looksLikeHtml = (text: string): boolean =>
  /<!doctype html|<(?:html|body|p|br)\b[^<>]*>|<\/(?:div|span|a|b|i|em|li|td|h\d)>/i.test(text);

export const looksLikeWikitext = (text: string): boolean =>
  /\[\[[^[\]\n]+\]\]|^==.+==$/m.test(text);

/** Templates and links nest, so the innermost go first. */
function replaceNested(text: string, pattern: RegExp, by: (inside: string) => string): string {
  const MAX_DEPTH = 10;
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    text = text.replace(pattern, (_, inside: string) => by(inside));
  }
  return text;
}

const NOT_SHOWN = /^(?:soubor|file|obrázek|image|kategorie|category):/i;

/** Wikitext's prose, as HTML: it may hold tags and entities of its own. Templates are dropped. */
export function wikitextAsHtml(wikitext: string): string {
  const bare = replaceNested(wikitext, /\{\{((?:[^{}]|\{(?!\{)|\}(?!\}))*)\}\}/g, () => '')
    .replace(/<ref\b[^<>]*\/>|<ref\b[^<>]*>.*?<\/ref>/gis, '')
    .replace(/^\{\|.*?^\|\}/gms, '')
    .replace(/\[https?:[^\s\]]+ ?([^[\]\n]*)\]/g, '$1');
  return replaceNested(bare, /\[\[([^[\]]*)\]\]/g, (link) =>
    NOT_SHOWN.test(link) ? '' : link.split('|').at(-1)!,
  )
    .replace(/'{2,}|__[A-Z]+__|^=.*=[ \t]*$/gm, '')
    .replace(/^[*#:;]+(.*)/gm, '<p>$1</p>')
    .replace(/\n\s*\n/g, '<p>');
}
