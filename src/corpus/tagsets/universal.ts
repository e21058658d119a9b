import { merge } from '../../unification/merge';
import { matrix, symbol, type Structure } from '../../unification/structure';
import { oneOf } from '../attributes';
import { fieldValue } from '../sentence';
import { MORFCATS } from './prague';

type Names = Readonly<Record<string, string>>;

export const PARTS_OF_SPEECH =
  'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(' ');

const KNOWN = new Set([...PARTS_OF_SPEECH, 'CONJ']);

/** CONJ is what the first version of UD called CCONJ. */
export function isUpos(name: string): boolean {
  return KNOWN.has(name);
}

export interface UniversalTag {
  readonly upos: string;
  readonly feats: string;
}

/** From `NOUN Number=Sing Case=Nom`. Of a feature that is given twice, the first value holds. */
export function universalTag(description: string): UniversalTag {
  const [upos = '', ...features] = description.split(' ');
  const byName = new Map(features.reverse().map((feature) => [feature.split('=')[0], feature]));
  const sorted = [...byName.values()].sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
  return { upos, feats: sorted.join('|') };
}

const CASES: Names = {
  Nom: 'nom',
  Gen: 'gen',
  Dat: 'dat',
  Acc: 'aku',
  Voc: 'vok',
  Loc: 'lok',
  Ins: 'instr',
};

/** As feature structures have it: `Acc` is `aku`. */
export const caseNameOf = (universal: string) => CASES[universal] ?? universal.toLowerCase();

const MASCULINES: Names = { Anim: 'masc', Inan: 'inanim' };
const NUMBERS: Names = { Sing: 'sg', Plur: 'pl', Dual: 'pl', Ptan: 'pl', Coll: 'sg' };
const PERSONS: Names = { 1: 'first', 2: 'second', 3: 'third' };
const DEGREES: Names = { Cmp: 'comp' };
const VOICES: Names = { Act: 'active', Pass: 'passive' };

/**
 * The Prague subclass of a word: the first row whose part of speech and features it has.
 * Going by way of these is what lets one grammar serve both tagsets.
 */
const SUBCLASSES = [
  ['VERB AUX', 'Foreign=Yes', 'F%'],
  ['NOUN PROPN', '', 'NN'],
  ['ADJ VERB AUX', 'VerbForm=Part Voice=Pass Variant=Short', 'Vs'],
  ['ADJ VERB', 'VerbForm=Part Voice=Pass Case', 'AA'],
  ['ADJ VERB', 'VerbForm=Part Tense=Past Case', 'AM'],
  ['ADJ VERB', 'VerbForm=Part Case', 'AG'],
  ['VERB AUX', 'VerbForm=Part Voice=Pass', 'Vs'],
  ['VERB AUX', 'VerbForm=Inf', 'Vf'],
  ['VERB AUX', 'VerbForm=Conv Tense=Past', 'Vm'],
  ['VERB AUX', 'VerbForm=Conv', 'Ve'],
  ['VERB AUX', 'Mood=Imp', 'Vi'],
  ['AUX', 'Mood=Cnd', 'Vc'],
  ['VERB AUX', 'Tense=Past', 'Vp'],
  ['VERB AUX', '', 'VB'],
  ['ADJ', 'NumType=Ord', 'Cr'],
  ['ADJ', 'Poss=Yes', 'AU'],
  ['ADJ', 'Variant=Short', 'AC'],
  ['ADJ', '', 'AA'],
  ['DET', 'NumType=Card', 'Ca'],
  ['PRON DET', 'Poss=Yes Reflex=Yes', 'P8'],
  ['PRON DET', 'Poss=Yes PronType=Rel', 'P1'],
  ['PRON DET', 'Poss=Yes', 'PS'],
  ['PRON DET', 'Reflex=Yes Variant=Short', 'P7'],
  ['PRON DET', 'Reflex=Yes', 'P6'],
  ['PRON DET', 'PronType=Tot', 'PL'],
  ['PRON DET', 'PronType=Emp', 'PL'],
  ['PRON DET', 'PronType=Neg', 'PW'],
  ['PRON DET', 'PronType=Ind', 'PZ'],
  ['PRON DET', 'PronType=Dem', 'PD'],
  ['PRON', 'PronType=Int Animacy=Anim', 'PK'],
  ['PRON', 'PronType=Int', 'PQ'],
  ['PRON', 'PronType=Rel', 'PJ'],
  ['PRON', 'Variant=Short', 'PH'],
  ['PRON', '', 'PP'],
  ['DET', 'PronType=Int', 'P4'],
  ['DET', 'PronType=Rel', 'P4'],
  ['DET', '', 'PD'],
  ['NUM', 'NumForm=Digit', 'C='],
  ['NUM', 'NumForm=Roman', 'C}'],
  ['NUM', '', 'Cn'],
  ['ADV', 'NumType=Mult', 'Cv'],
  ['ADV', 'Degree', 'Dg'],
  ['ADV', '', 'Db'],
  ['ADP', '', 'RR'],
  ['CCONJ CONJ', '', 'J^'],
  ['SCONJ', '', 'J,'],
  ['PART', '', 'TT'],
  ['INTJ', '', 'II'],
  ['PUNCT SYM', '', 'Z:'],
] as const;

export function universalFeatures(upos: string, feats: string): Structure {
  const values = (feature: string) => fieldValue(feats, feature)?.split(',') ?? [];
  const named = (feature: string, names: Names = {}) =>
    oneOf(
      values(feature)
        .map((value) => names[value] ?? value.toLowerCase())
        .join(' '),
    );
  const has = (condition: string) => {
    const [feature = '', value] = condition.split('=');
    return !feature || (value ? values(feature).includes(value) : values(feature).length > 0);
  };
  const agreement = (gend: Structure, num: Structure) =>
    matrix({ case: named('Case', CASES), gend, num, pers: named('Person', PERSONS) });

  const subclass = SUBCLASSES.find(
    ([parts, conditions]) => parts.split(' ').includes(upos) && conditions.split(' ').every(has),
  );
  const morfcat = MORFCATS[subclass?.[2] ?? 'X@']!;
  const masculine = MASCULINES[fieldValue(feats, 'Animacy') ?? ''] ?? 'masc inanim';
  const isFeminineOrNeuterPlural = feats.includes('Fem,Neut') && feats.includes('Plur,Sing');
  return matrix({
    cat: symbol(morfcat.replace(/\(.*/, '').replace('numer', 'num')),
    morfcat: symbol(morfcat),
    agr: isFeminineOrNeuterPlural
      ? merge([agreement(symbol('fem'), symbol('sg')), agreement(symbol('neut'), symbol('pl'))])
      : agreement(named('Gender', { Masc: masculine }), named('Number', NUMBERS)),
    tense: named('Tense'),
    degree: named('Degree', DEGREES),
    neg: named('Polarity'),
    voice: named('Voice', VOICES),
  });
}
