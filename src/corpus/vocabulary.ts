import { CZECH_CASES } from './attributes';
import { MORFCATS } from './tagsets/prague';

const names = (list: string) => list.split(' ');

/** The attributes that words have, with the symbols that tags give them. */
export const VOCABULARY: ReadonlyMap<string, readonly string[]> = new Map([
  ['form', []],
  ['lemma', []],
  ['cat', names('noun adj pron num verb adv prep conj partic interj punct unknown')],
  ['morfcat', Object.values(MORFCATS)],
  ['agr', []],
  ['case', CZECH_CASES],
  ['gend', names('masc inanim fem neut')],
  ['num', names('sg pl')],
  ['pers', names('first second third')],
  ['tense', names('pres past fut')],
  ['neg', names('pos neg')],
  ['voice', names('active passive')],
  ['degree', names('pos comp sup')],
  ['proper', names('yes no')],
]);
