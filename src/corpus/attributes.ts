import { merge } from '../unification/merge';
import { ANY, attribute, symbol, type Structure } from '../unification/structure';

// Declared in the order in which they best tell words apart, which makes clashes show early.
export const CAT = attribute('cat');
export const MORFCAT = attribute('morfcat');
export const LEMMA = attribute('lemma');
export const FORM = attribute('form');
export const AGR = attribute('agr');
export const CASE = attribute('case');
export const GENDER = attribute('gend');
export const NUMBER = attribute('num');
export const PERSON = attribute('pers');

/** In the order of their Czech numbers, 1 to 7. */
export const CZECH_CASES = ['nom', 'gen', 'dat', 'aku', 'vok', 'lok', 'instr'];

/** `oneOf('masc inanim')`. No names at all leave the attribute absent. */
export function oneOf(names: string | undefined): Structure {
  return names ? merge(names.split(' ').map(symbol)) : ANY;
}
