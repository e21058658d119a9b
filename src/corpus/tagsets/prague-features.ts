import { universalTag } from './universal';

type Codes = Readonly<Record<string, string>>;

const named = (feature: string, values: Codes): Codes =>
  Object.fromEntries(Object.entries(values).map(([code, value]) => [code, `${feature}=${value}`]));

const NUMBERS = { S: 'Sing', P: 'Plur', D: 'Dual', W: 'Plur,Sing' };

/** By the position in the tag, counted from 1. */
const POSITIONS: Readonly<Record<number, Codes>> = {
  3: named('Gender', {
    M: 'Masc Animacy=Anim',
    I: 'Masc Animacy=Inan',
    F: 'Fem',
    N: 'Neut',
    H: 'Fem,Neut',
    Q: 'Fem,Neut',
    T: 'Fem,Masc Animacy=Inan',
    Y: 'Masc',
    Z: 'Masc,Neut',
  }),
  4: named('Number', NUMBERS),
  5: named('Case', { 1: 'Nom', 2: 'Gen', 3: 'Dat', 4: 'Acc', 5: 'Voc', 6: 'Loc', 7: 'Ins' }),
  6: named('Gender[psor]', { M: 'Masc', F: 'Fem', Z: 'Masc,Neut' }),
  7: named('Number[psor]', NUMBERS),
  8: named('Person', { 1: '1', 2: '2', 3: '3' }),
  9: named('Tense', { P: 'Pres', R: 'Past', F: 'Fut' }),
  10: named('Degree', { 1: 'Pos', 2: 'Cmp', 3: 'Sup' }),
  11: named('Polarity', { A: 'Pos', N: 'Neg' }),
  12: named('Voice', { A: 'Act', P: 'Pass' }),
  15: { 6: 'Style=Coll', 8: 'Abbr=Yes' },
};

const SUBCLASSES: Codes = {
  AC: 'Variant=Short',
  AG: 'Aspect=Imp Tense=Pres VerbForm=Part Voice=Act',
  AM: 'Aspect=Perf Tense=Past VerbForm=Part Voice=Act',
  AU: 'Poss=Yes',
  A2: 'Hyph=Yes',
  PP: 'PronType=Prs',
  PH: 'PronType=Prs Variant=Short',
  P5: 'PronType=Prs PrepCase=Pre',
  P6: 'PronType=Prs Reflex=Yes',
  P7: 'PronType=Prs Reflex=Yes Variant=Short',
  PS: 'PronType=Prs Poss=Yes',
  P8: 'PronType=Prs Poss=Yes Reflex=Yes',
  PD: 'PronType=Dem',
  PL: 'PronType=Tot',
  PW: 'PronType=Neg',
  PZ: 'PronType=Ind',
  PK: 'PronType=Int,Rel',
  PQ: 'PronType=Int,Rel',
  P4: 'PronType=Int,Rel',
  PE: 'PronType=Rel',
  PJ: 'PronType=Rel PrepCase=Npr',
  P9: 'PronType=Rel PrepCase=Pre',
  P1: 'PronType=Rel Poss=Yes',
  'C=': 'NumType=Card NumForm=Digit',
  'C}': 'NumType=Card NumForm=Roman',
  Cl: 'NumType=Card NumForm=Word',
  Cn: 'NumType=Card NumForm=Word',
  Ca: 'NumType=Card PronType=Ind',
  'C?': 'NumType=Card PronType=Int,Rel',
  Cr: 'NumType=Ord',
  Cd: 'NumType=Mult',
  Cv: 'NumType=Mult',
  Co: 'NumType=Mult PronType=Ind',
  Cy: 'NumType=Frac',
  VB: 'VerbForm=Fin Mood=Ind',
  Vi: 'VerbForm=Fin Mood=Imp',
  Vc: 'VerbForm=Fin Mood=Cnd',
  Vf: 'VerbForm=Inf',
  Vp: 'VerbForm=Part',
  Vs: 'VerbForm=Part Variant=Short Degree=Pos',
  Ve: 'VerbForm=Conv Tense=Pres Voice=Act',
  Vm: 'VerbForm=Conv Tense=Past Voice=Act',
  RR: 'AdpType=Prep',
  RV: 'AdpType=Voc',
  RF: 'AdpType=Comprep',
};

/**
 * A Prague tag as the FEATS of the Czech UD treebanks. `lexical` has features that the tag does not
 * tell, such as `Aspect=Perf`; they overrule its own.
 */
export function pragueAsFeats(tag: string, lexical: readonly string[] = []): string {
  const inflectional = Object.entries(POSITIONS)
    .flatMap(([position, codes]) => codes[tag.charAt(Number(position) - 1)] ?? [])
    .filter((feature) => !(tag.startsWith('N') && feature === 'Polarity=Pos'));
  const subclass = SUBCLASSES[tag.slice(0, 2)] ?? [];
  return universalTag(['', ...lexical, subclass, ...inflectional].flat().join(' ')).feats;
}

/** The tag, with each position that tells one of the `changed` features set as the features have it. */
export function pragueWithFeats(tag: string, feats: string, changed: readonly string[]): string {
  const pairs = feats.split('|');
  const letters = Array.from(tag);
  for (const [position, codes] of Object.entries(POSITIONS)) {
    const options = Object.entries(codes).map(([code, said]) => ({ code, said: said.split(' ') }));
    const tells = (name: string) =>
      options.some(({ said }) => said.some((pair) => pair.startsWith(`${name}=`)));
    if (!changed.some(tells)) continue;
    const [best] = options
      .filter(({ said }) => said.every((pair) => pairs.includes(pair)))
      .sort((a, b) => b.said.length - a.said.length);
    // The treebanks do not write that a noun is affirmative, but its tag does.
    const unsaid = position === '11' && tag.startsWith('N') ? 'A' : '-';
    letters[Number(position) - 1] = best?.code ?? unsaid;
  }
  return letters.join('');
}
