import { merge } from '../../unification/merge';
import { matrix, symbol, type Structure } from '../../unification/structure';
import { CZECH_CASES, oneOf } from '../attributes';

type Codes = Readonly<Record<string, string>>;

const CATEGORIES: Codes = {
  N: 'noun',
  A: 'adj',
  P: 'pron',
  C: 'num',
  V: 'verb',
  D: 'adv',
  R: 'prep',
  J: 'conj',
  T: 'partic',
  I: 'interj',
  Z: 'punct',
};

/** `morfcat` by the first two positions. A pair that is not here is `other(…)`. */
export const MORFCATS: Codes = {
  NN: 'noun(noun)',
  AA: 'adj(adj)',
  AC: 'adj(short)',
  AG: 'adj(verbal_pres)',
  AM: 'adj(verbal_past)',
  AO: 'adj(nonreflexive_svuj)',
  AU: 'adj(poss)',
  A2: 'adj(hyphenated)',
  PP: 'pron(pers)',
  PH: 'pron(pers_short)',
  P5: 'pron(pers_after_prep)',
  P6: 'pron(refl)',
  P7: 'pron(refl_short)',
  PS: 'pron(poss)',
  P8: 'pron(poss_refl)',
  PD: 'pron(ten)',
  PL: 'pron(vsechen)',
  PW: 'pron(neg)',
  PZ: 'pron(indef)',
  PK: 'pron(kdo)',
  PQ: 'pron(co)',
  PE: 'pron(coz)',
  P4: 'pron(jaky)',
  PJ: 'pron(jenz)',
  P9: 'pron(jenz_after_prep)',
  P1: 'pron(jehoz)',
  P0: 'pron(pers_with_prep)',
  PY: 'pron(co_with_prep)',
  'C=': 'numer(digits)',
  'C}': 'numer(roman)',
  Cl: 'numer(low)',
  Cn: 'numer(high)',
  Cr: 'numer(ordinal)',
  Ca: 'numer(indef)',
  'C?': 'numer(kolik)',
  Cd: 'numer(generic)',
  Ch: 'numer(jedny)',
  Cj: 'numer(generic_noun)',
  Ck: 'numer(generic_short)',
  Cw: 'numer(indef_adj)',
  Cv: 'numer(times)',
  Co: 'numer(times_indef)',
  Cu: 'numer(kolikrat)',
  Cy: 'numer(fraction)',
  Cz: 'numer(kolikaty)',
  VB: 'verb(presfut)',
  Vt: 'verb(presfut_archaic)',
  Vp: 'verb(particactive)',
  Vq: 'verb(particactive_archaic)',
  Vs: 'verb(particpassive)',
  Vf: 'verb(infin)',
  Vi: 'verb(imper)',
  Vc: 'verb(cond)',
  Ve: 'verb(transgrpres)',
  Vm: 'verb(transgrpast)',
  Db: 'adv(plain)',
  Dg: 'adv(graded)',
  RR: 'prep(prep)',
  RV: 'prep(vocalised)',
  RF: 'prep(part)',
  'J,': 'conj(subord)',
  'J^': 'conj(coord)',
  'J*': 'conj(operator)',
  TT: 'partic(partic)',
  II: 'interj(interj)',
  'Z:': 'punct(punct)',
  'X@': 'unknown(word)',
  Xx: 'unknown(abbreviation)',
  BN: 'unknown(noun_abbreviation)',
  'F%': 'unknown(foreign)',
  Q3: 'unknown(letter)',
  S2: 'unknown(prefix)',
};

const GENDERS: Codes = {
  M: 'masc',
  I: 'inanim',
  F: 'fem',
  N: 'neut',
  H: 'fem neut',
  Q: 'fem neut',
  T: 'inanim fem',
  Y: 'masc inanim',
  Z: 'masc inanim neut',
};
const NUMBERS: Codes = { S: 'sg', P: 'pl', D: 'pl', W: 'sg pl' };
const PERSONS: Codes = { 1: 'first', 2: 'second', 3: 'third' };
const TENSES: Codes = { P: 'pres', R: 'past', F: 'fut', H: 'past pres' };
const DEGREES: Codes = { 1: 'pos', 2: 'comp', 3: 'sup' };
const POLARITIES: Codes = { A: 'pos', N: 'neg' };
const VOICES: Codes = { A: 'active', P: 'passive' };

const POSITIONAL = /^[A-Z]\S[A-Z-][A-Z-][1-7X-]\S{10,11}$/;

export function isPragueTag(tag: string): boolean {
  return POSITIONAL.test(tag);
}

/** Besides the categories above, there are unknown words and those of PDT-C that have none. */
export function hasPragueCategory(tag: string): boolean {
  return tag.charAt(0) in CATEGORIES || /^[XBFQS]/.test(tag);
}

export function pragueFeatures(tag: string): Structure {
  const at = (position: number, codes: Codes) => oneOf(codes[tag.charAt(position - 1)]);
  const agreement = (gend: Structure, num: Structure) =>
    matrix({ case: oneOf(CZECH_CASES[Number(tag[4]) - 1]), gend, num, pers: at(8, PERSONS) });
  const pair = tag.slice(0, 2);
  return matrix({
    cat: symbol(CATEGORIES[tag.charAt(0)] ?? 'unknown'),
    morfcat: symbol(MORFCATS[pair] ?? `other(${pair})`),
    agr: tag.startsWith('QW', 2)
      ? merge([agreement(symbol('fem'), symbol('sg')), agreement(symbol('neut'), symbol('pl'))])
      : agreement(at(3, GENDERS), at(4, NUMBERS)),
    tense: at(9, TENSES),
    degree: at(10, DEGREES),
    neg: at(11, POLARITIES),
    voice: at(12, VOICES),
  });
}

const SUFFIXED_LEMMA = /^(.+?)(-\d+)?(?:`.+|_[:;,^].*)?$/;

/** `stát-1_^(útvar)` is *stát*. The number stays where the form has it too, as in *F-16*. */
export function stripLemma(lemma: string, form: string): string {
  if (!/[-_`]/.test(lemma)) return lemma;
  const [, stem = lemma, number = ''] = SUFFIXED_LEMMA.exec(lemma) ?? [];
  return form.includes(number) ? stem + number : stem;
}

const UPOS: Codes = {
  N: 'NOUN',
  A: 'ADJ',
  P: 'PRON',
  C: 'NUM',
  V: 'VERB',
  D: 'ADV',
  R: 'ADP',
  J: 'CCONJ',
  T: 'PART',
  I: 'INTJ',
  Z: 'PUNCT',
  'J,': 'SCONJ',
  Vs: 'ADJ',
  Cr: 'ADJ',
  Cv: 'ADV',
  Co: 'ADV',
  ...Object.fromEntries('PS P8 PD P4 P1 Ca C? Cw'.split(' ').map((pair) => [pair, 'DET'])),
};

/** The nearest universal part of speech, as the Czech UD treebanks assign them. */
export function pragueUpos(tag: string, lemma: string): string {
  const upos = UPOS[tag.slice(0, 2)] ?? UPOS[tag.charAt(0)] ?? 'X';
  if (upos === 'PRON' && /ý(koliv?|si)?$/.test(lemma)) return 'DET';
  if (upos === 'VERB' && lemma === 'být') return 'AUX';
  return upos === 'NOUN' && /^\p{Lu}/u.test(lemma) ? 'PROPN' : upos;
}
