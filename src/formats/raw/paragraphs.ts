/** A line this long was probably broken to fit the page; a shorter one is a heading or an item. */
const WRAPPED_LENGTH = 50;

/** The paragraphs of plain text, whether each is one line or wrapped over several. */
export function plainParagraphs(text: string): string[] {
  const paragraphs: string[][] = [];
  let previous = '';
  for (const line of text.split('\n').map((each) => each.trim())) {
    const goesOn =
      previous.length >= WRAPPED_LENGTH || /,$/.test(previous) || /^\p{Ll}/u.test(line);
    if (line && previous && goesOn) paragraphs.at(-1)!.push(line);
    else if (line) paragraphs.push([line]);
    previous = line;
  }
  return paragraphs.map((lines) => lines.join(' '));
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
