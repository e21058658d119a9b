/**
 * Tells texts apart with 64 bits; no proof against someone who wants two to collide.
 * Stored ids are made of it, so it can never change.
 */
export function fingerprint(text: string): string {
  return digest(text.length, (i) => text.charCodeAt(i));
}

/** Several times faster than decoding them. It is not that of their text. */
export function fingerprintOfBytes(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const fours = bytes.length >> 2;
  return digest(fours + (bytes.length & 3), (i) =>
    i < fours ? view.getInt32(4 * i, true) : bytes[3 * fours + i]!,
  );
}

function digest(length: number, unitAt: (index: number) => number): string {
  let low = 0x811c9dc5;
  let high = 0x41c6ce57;
  for (let i = 0; i < length; i++) {
    const unit = unitAt(i);
    const lowMixed = Math.imul(low ^ unit, 0x9e3779b1);
    const highMixed = Math.imul(high ^ unit, 0x5f356495);
    low = lowMixed ^ (highMixed >>> 15);
    high = highMixed ^ (lowMixed >>> 13);
  }
  return [high, low].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}
