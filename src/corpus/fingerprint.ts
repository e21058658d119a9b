/**
 * Tells texts apart with 64 bits; no proof against someone who wants two to collide.
 * Stored ids are made of it, so it can never change.
 */
export function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x41c6ce57;
  for (let i = 0; i < text.length; i++) {
    const lowMixed = Math.imul(low ^ text.charCodeAt(i), 0x9e3779b1);
    const highMixed = Math.imul(high ^ text.charCodeAt(i), 0x5f356495);
    low = lowMixed ^ (highMixed >>> 15);
    high = highMixed ^ (lowMixed >>> 13);
  }
  return [high, low].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}
