// The places of a model's weights are made with these, so a change needs a new version of the model.

/** In 29 bits, so that a sum of a few is still a small integer to the engine. */
export function mix(a: number, b: number): number {
  const mixed = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b, 0x297a2d39) + 0x3779b1;
  return Math.imul(mixed ^ (mixed >>> 13), 0x5bd1e995) >> 3;
}

export function hashOf(text: string): number {
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}
