// What templates may ask. Trained models depend on the meaning of these names and on how their
// values are hashed: a name can be added, but never changed.

/** The words around a candidate arc. */
export const PLACES = [
  'word',
  'head',
  'word-1',
  'word+1',
  'head-1',
  'head+1',
  'rival',
  'grandparent',
  'sibling',
  'first',
  'before',
  'after',
] as const;

/** What can be asked of each of those words. These need no tree. */
export const LEXICAL_PROPERTIES = [
  'form',
  'lemma',
  'suffix',
  'meaning',
  'cat',
  'class',
  'case',
  'kind',
  'tag',
  'gender',
  'proper',
  'number',
  'person',
  'ending',
  'shape',
  'upos',
  'xpos',
  'feats',
] as const;

export const PROPERTIES = [
  ...LEXICAL_PROPERTIES,
  'relation',
  'rule',
  'prep',
  'opener',
  'group',
  'arguments',
  'size',
] as const;

/** What can be asked of the arc itself. */
export const FACTS = [
  'direction',
  'distance',
  'gap',
  'vote',
  'agreement',
  'government',
  'verbs',
  'commas',
  'conjunctions',
  'rank',
  'crossings',
  'twin',
  'likeness',
  'brackets',
  'style',
  'clause',
] as const;

export type Fact = (typeof FACTS)[number];

/** What takes no look at other words, and so is cheap. */
export const PLAIN_FACTS: readonly string[] = [
  'direction',
  'distance',
  'gap',
  'vote',
  'style',
  'clause',
];

export const ATOMS: readonly string[] = [
  ...FACTS,
  ...PLACES.flatMap((place) => PROPERTIES.map((property) => `${place}.${property}`)),
];

/** Given the hash of a text before it, that of the two together. */
export function hashOf(text: string, hash = 0x811c9dc5 | 0): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
