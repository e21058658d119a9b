const NAMED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    percnt: '%',
    num: '#',
    ast: '*',
    dollar: '$',
    lowbar: '_',
    lsqb: '[',
    rsqb: ']',
    lcub: '{',
    rcub: '}',
    verbar: '|',
    circ: '^',
    commat: '@',
    bsol: '\\',
    macron: '¯',
    sect: '§',
    curren: '¤',
    para: '¶',
    deg: '°',
    ndash: '–',
    mdash: '—',
    hellip: '…',
  }),
);

const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    acute: '\u0301',
    caron: '\u030c',
    ring: '\u030a',
    uml: '\u0308',
    grave: '\u0300',
    circ: '\u0302',
  }),
);

/** An entity that is not known stays as it is written. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#?\w+);/g, (entity, name: string) => characterOf(name) ?? entity);
}

function characterOf(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(name.slice(1).replace(/^x/i, '0x'));
    return code >= 32 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  const accent = ACCENTS.get(name.slice(1));
  return NAMED.get(name) ?? (accent && (name.charAt(0) + accent).normalize());
}
