// Decoding costs more than all else that reading a corpus takes, so text stays UTF-8 for as long
// as it can. The loops here look at four bytes at once.

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;

const EVERY_BYTE = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;
const HIGH_BITS = ~LOW_BITS;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function toUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function fromUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

const SHORT = 256;

/** Of valid UTF-8. For a word or a line, a call to the platform's decoder costs more than the work. */
export function spanText(view: DataView, from: number, to: number): string {
  const units: number[] = [];
  for (let at = from; at < to;) {
    const lead = view.getUint8(at++);
    if (lead >= 0xf0 || to - from > SHORT) {
      return fromUtf8(new Uint8Array(view.buffer, view.byteOffset + from, to - from));
    }
    let unit = lead < 0x80 ? lead : lead < 0xe0 ? lead & 0x1f : lead & 0x0f;
    if (lead >= 0x80) unit = (unit << 6) | (view.getUint8(at++) & 0x3f);
    if (lead >= 0xe0) unit = (unit << 6) | (view.getUint8(at++) & 0x3f);
    units.push(unit);
  }
  return String.fromCharCode(...units);
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** The high bit of each of the four bytes that is `byte`. */
function matching(four: number, byte: number): number {
  const difference = four ^ Math.imul(byte, EVERY_BYTE);
  return ~(((difference & LOW_BITS) + LOW_BITS) | difference) & HIGH_BITS;
}

/** Which of the four bytes is the first that was found. */
function firstOf(found: number): number {
  return (31 - Math.clz32(found & (~found + 1))) >> 3;
}

/** How many of the four bytes were found. */
function countOf(found: number): number {
  return Math.imul(found >>> 7, EVERY_BYTE) >>> 24;
}

export function countLines(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  const end = bytes.length & ~3;
  let count = 0;
  for (let at = end; at < bytes.length; at++) count += Number(bytes[at] === LF);
  for (let at = 0; at < end; at += 4) count += countOf(matching(view.getInt32(at, true), LF));
  return count;
}

/** Used again and again: a new one for each part slows reading by a fifth, in the collector. */
let separators = new Int32Array(0);

/** Where the tabs and line feeds are, and last the end. Good until the next call. */
export function separatorsIn(bytes: Uint8Array): Int32Array {
  if (separators.length <= bytes.length) separators = new Int32Array(2 * bytes.length + 1);
  const places = separators;
  const view = viewOf(bytes);
  let count = 0;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    const four = view.getInt32(at, true);
    for (
      let found = matching(four, TAB) | matching(four, LF);
      found !== 0;
      found &= (found - 1) | 0
    ) {
      places[count++] = at + firstOf(found);
    }
  }
  for (; at < bytes.length; at++) if (bytes[at] === TAB || bytes[at] === LF) places[count++] = at;
  places[count++] = at;
  return places.subarray(0, count);
}

/** Undefined unless it is valid, and surely has no CR, no byte-order mark and no separate accent. */
export function countCleanLines(bytes: Uint8Array): number | undefined {
  const view = viewOf(bytes);
  const lastFour = bytes.length - 4;
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const four = at <= lastFour ? view.getInt32(at, true) : HIGH_BITS;
    if (((four & HIGH_BITS) | matching(four, CR)) === 0) {
      count += countOf(matching(four, LF));
      at += 4;
    } else {
      const length = cleanLength(bytes, at);
      if (length === 0) return undefined;
      count += Number(bytes[at] === LF);
      at += length;
    }
  }
  return count;
}

/** Of the character here, by table 3-7 of the Unicode Standard; 0 unless it is clean. */
function cleanLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0x80) return lead === CR ? 0 : 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || at + length > bytes.length) return 0;
  for (let i = 1; i < length; i++) if ((bytes[at + i]! & 0xc0) !== 0x80) return 0;
  const second = bytes[at + 1]!;
  const isInvalid = second < 0xa0 ? lead === 0xe0 : lead === 0xed;
  const isOutOfRange = second < 0x90 ? lead === 0xf0 : lead === 0xf4;
  const mayNeedRepair = lead === 0xcc || lead === 0xcd || (lead === 0xef && second === 0xbb);
  return isInvalid || isOutOfRange || mayNeedRepair ? 0 : length;
}

/** The nearest place at or before `at` that is not inside a character. */
export function characterStart(bytes: Uint8Array, at: number): number {
  while (at > 0 && at < bytes.length && (bytes[at]! & 0xc0) === 0x80) at--;
  return at;
}
