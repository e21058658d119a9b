import { CAT, FORM, LEMMA, MORFCAT } from '../corpus/attributes';
import { valueOf, type Attribute, type Structure } from '../unification/structure';

/**
 * The values that a structure allows for its most telling attributes, hashed into bit sets.
 * Structures whose signatures do not overlap cannot unify, and that settles most tests.
 */
export interface Signature {
  readonly cat: number;
  readonly morfcat: number;
  readonly lemma: number;
  readonly form: number;
}

const ALL_BITS = 0x3fffffff;

export function signatureOf(structure: Structure): Signature {
  return {
    cat: bitsAt(structure, CAT),
    morfcat: bitsAt(structure, MORFCAT),
    lemma: bitsAt(structure, LEMMA),
    form: bitsAt(structure, FORM),
  };
}

export function overlap(a: Signature, b: Signature): boolean {
  return (
    (a.cat & b.cat) !== 0 &&
    (a.morfcat & b.morfcat) !== 0 &&
    (a.lemma & b.lemma) !== 0 &&
    (a.form & b.form) !== 0
  );
}

export function unionOf(signed: readonly { readonly signature: Signature }[]): Signature {
  const union = { cat: 0, morfcat: 0, lemma: 0, form: 0 };
  for (const { signature } of signed) {
    union.cat |= signature.cat;
    union.morfcat |= signature.morfcat;
    union.lemma |= signature.lemma;
    union.form |= signature.form;
  }
  return union;
}

function bitsAt(structure: Structure, name: Attribute): number {
  if (structure.kind !== 'variants') return bitsOf(valueOf(structure, name));
  return structure.options.reduce((bits, option) => bits | bitsAt(option, name), 0);
}

function bitsOf(value: Structure): number {
  if (value.kind === 'matrix') return ALL_BITS;
  if (value.kind !== 'variants') return 1 << (value.id % 30);
  return value.options.reduce((bits, option) => bits | bitsOf(option), 0);
}
