export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'iso-8859-2',
  'windows-1250',
  'windows-1251',
  'koi8-r',
] as const;

export type Encoding = (typeof ENCODINGS)[number];

/** Stands in the text for bytes that mean nothing in the file's encoding. */
export const UNREADABLE = '\0';

const CZECH = /[áčďéěíňóřšťúůýž]/g;
const CZECH_CAPITALS_AND_MARKS = /[ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ„“”–—…§]/g;

/** UTF-16 shows in the first bytes, even of a text in plain ASCII. */
export function detectUtf16([first, second]: Uint8Array): Encoding | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/**
 * UTF-8 if the sample mostly is; otherwise the code page in which it looks most like Czech or
 * Russian. General-purpose detectors misread short Czech files, which differ in three letters.
 */
export function detectEncoding(sample: Uint8Array): Encoding {
  const decode = (encoding: Encoding) => new TextDecoder(encoding).decode(sample, { stream: true });
  const asUtf8 = decode('utf-8');
  const written = count(decode('iso-8859-2'), /ďż˝/g); // The bytes of a real U+FFFD.
  const invalid = count(asUtf8, /\ufffd/g) - written;
  if (2 * invalid <= count(asUtf8, /[\u0080-\uffff]/g)) return 'utf-8';

  const czech = (text: string) => count(text, CZECH) + count(text, CZECH_CAPITALS_AND_MARKS) / 2;
  // Cyrillic letters come in whole words; accented Latin ones stand among ASCII letters.
  const russian = (text: string) =>
    2 * count(text, /(?<=[А-яё])[а-яё]/g) - count(text, /[A-Za-z][А-я]|[А-я][A-Za-z]/g);
  const scores = (['iso-8859-2', 'windows-1250', 'windows-1251', 'koi8-r'] as const).map(
    (encoding, i) => ({ encoding, score: (i < 2 ? czech : russian)(decode(encoding)) }),
  );
  return scores.reduce((best, each) => (each.score > best.score ? each : best)).encoding;
}

/**
 * The encoding that an XML declaration names, if it is none of ours and would read the sample
 * otherwise. One of ours is not trusted: it often outlives a conversion.
 */
export function foreignEncoding(
  head: Uint8Array,
  sample: Uint8Array,
  detected: Encoding,
): string | undefined {
  const start = new TextDecoder().decode(head.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1];
  if (!declared || detected === 'utf-8') return undefined;
  try {
    const decoder = new TextDecoder(declared);
    const isOurs = ENCODINGS.some((each) => each === decoder.encoding);
    return isOurs || decoder.decode(sample) === new TextDecoder(detected).decode(sample)
      ? undefined
      : declared;
  } catch {
    return declared;
  }
}

/** Decodes chunk after chunk; a call with no bytes ends the text. */
type Decoder = (bytes?: Uint8Array) => string;

export function createDecoder(encoding: Exclude<Encoding, 'utf-8'>): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // In a code page, these are unassigned bytes or control characters that no text has.
  const impossible = encoding.startsWith('utf-16') ? /\ufffd/g : /[\u0080-\u009f\ufffd]/g;
  return (bytes) => decoder.decode(bytes, { stream: !!bytes }).replace(impossible, UNREADABLE);
}

/** Of whole characters in UTF-8. Strict first, because valid text may hold U+FFFD itself. */
export function decodeMarkingFaults(bytes: Uint8Array): string {
  const decode = (fatal: boolean) =>
    new TextDecoder('utf-8', { fatal, ignoreBOM: true }).decode(bytes);
  try {
    return decode(true);
  } catch {
    return decode(false).replaceAll('\ufffd', UNREADABLE);
  }
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const filled = chunks.filter(({ length }) => length > 0);
  if (filled.length === 1) return filled[0]!;
  const joined = new Uint8Array(filled.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of filled) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
