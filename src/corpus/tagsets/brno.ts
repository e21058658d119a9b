// A Brno tag (ajka, majka) is a run of attribute and value pairs: `k1gFnSc1`. It is read by way of
// the Prague tag that says the same, which is what lets one grammar serve both.

type Codes = Readonly<Record<string, string>>;

const TAG = /^k[0-9AYI?](?:[a-z~][^\sa-z])*$/;

export function isBrnoTag(tag: string): boolean {
  return TAG.test(tag);
}

/** A comma joins alternatives, `k8xC,k8xS`, but `kIx,` is one tag. */
export function brnoAlternatives(tags: string): string[] {
  if (!tags.includes(',k')) return [tags];
  const alternatives = tags.split(/,(?=k)/);
  return alternatives.every(isBrnoTag) ? [...new Set(alternatives)] : [tags];
}

const PRAGUE_LEMMAS = new Map(
  Object.entries({ sebe: 'se', si: 'se', my: 'já', vy: 'ty', všecek: 'všechen' }),
);

/** The lemma that Prague gives the word, where the two schools differ. */
export function brnoLemma(tag: string, lemma: string): string {
  if (tag.startsWith('kY') && lemma.startsWith('by')) return 'být';
  return (tag.startsWith('k3') && PRAGUE_LEMMAS.get(lemma)) || lemma;
}

/** By mood: the Prague subclass, tense and voice. */
const VERBS: Codes = {
  F: 'Vf--',
  I: 'VBPA',
  B: 'VBFA',
  R: 'Vi--',
  A: 'VpRA',
  N: 'Vs-P',
  S: 'Ve--',
  D: 'Vm--',
  C: 'Vc--',
};
const PLAIN_CLASSES: Codes = { 1: 'NN', 7: 'RR', 9: 'TT', 0: 'II', A: 'Xx', I: 'Z:' };

/** Brno leaves to the lemma and the form some subclasses that Prague spells out. */
export function brnoAsPrague(tag: string, lemma: string, form: string): string {
  const values: Record<string, string> = {};
  for (let at = 0; at < tag.length; at += 2) values[tag.charAt(at)] ??= tag.charAt(at + 1);
  const { k, g = '-', n = '-', c = '-', p = '-', d = '-', e = '-', m = 'I' } = values;
  const verb = k === '5' ? (VERBS[m] ?? 'VB--') : '----';
  const pair = k === '5' ? verb.slice(0, 2) : subclass(values, lemma, form.toLowerCase());

  // The person of a possessive is its owner's, and the third of "by" fits "by ses" as well.
  const person = p === '3' && k === 'Y' ? '-' : p;
  const number = p === '3' && k === 'Y' ? '-' : n;
  const isGraded = /^(A[AG]|Dg)/.test(pair);
  const polarity = pair === 'NN' && e === '-' ? 'A' : pair === 'Db' ? '-' : e;
  const agreement = `${g === 'R' ? 'M' : g}${number}${c}`;
  return `${pair}${agreement}--${person}${verb.charAt(2)}${isGraded ? d : '-'}${polarity}${verb.charAt(3)}---`;
}

function subclass(values: Codes, lemma: string, form: string): string {
  switch (values.k) {
    case '2':
      if (/(ůj|ův|[^aeiouy]in)$/.test(lemma)) return 'AU';
      if (/^(ne)?rád$/.test(lemma)) return 'AC';
      return /(í|ou)cí$/.test(lemma) ? 'AG' : 'AA';
    case '3':
      return pronoun(values, lemma, form);
    case '4':
      return numeral(values, lemma, form);
    case '6':
      return adverb(values, lemma);
    case '7':
      return form !== lemma && /^(.e|ku|(od|nad|pod|před|přes|bez)e)$/.test(form) ? 'RV' : 'RR';
    case '8':
      return values.x === 'S' ? 'J,' : 'J^';
    case 'Y':
      return /^(aby|kdyby)/.test(lemma) ? 'J,' : 'Vc';
    case '?':
      // The tagger knew nothing, but marks and digits speak for themselves.
      if (/^[\p{P}\p{S}]+$/u.test(lemma)) return 'Z:';
      return /^\d[\d.,]*$/.test(lemma) ? 'C=' : 'X@';
    default:
      return PLAIN_CLASSES[values.k!] ?? 'X@';
  }
}

function pronoun({ x, y }: Codes, lemma: string, form: string): string {
  if (x === 'O') return y === 'F' ? 'P8' : y === 'R' ? 'P1' : 'PS';
  if (y === 'F') return /^s[ei]s?$/.test(form) ? 'P7' : 'P6';
  if (x === 'P') {
    if (/^(mi|mě|ti|tě|mu|ho)$/.test(form)) return 'PH';
    return /^n[ěiíe]/.test(form) ? 'P5' : 'PP';
  }
  if (lemma === 'jenž') return form.startsWith('n') ? 'P9' : 'PJ';
  if (/^(jehož|jejíž|jejichž)$/.test(lemma)) return 'P1';
  if (/^kdož?$/.test(lemma)) return 'PK';
  if (lemma === 'co') return 'PQ';
  if (lemma === 'což') return 'PE';
  if (/^(který|jaký|čí)ž?$/.test(lemma) || y === 'R' || y === 'Q') return 'P4';
  if (x === 'D') return 'PD';
  if (x === 'T') return 'PL';
  return y === 'N' ? 'PW' : 'PZ';
}

function numeral({ x, y }: Codes, lemma: string, form: string): string {
  if (/^[\d#]/.test(lemma) || /^\d/.test(form)) return 'C=';
  if (/^[IVXLCDM]+\.?$/.test(lemma)) return 'C}';
  if (x === 'O') return 'Cr';
  if (x === 'R') return 'Cd';
  if (lemma === 'kolik') return 'C?';
  if (y || x !== 'C') return 'Ca';
  return /^(jeden|dva|oba|tři|čtyři)$/.test(lemma) ? 'Cl' : 'Cn';
}

const UNGRADED = /^(.*kde|zde|ještě|pouze|nejprve|teprve|posléze|vždycky|jinde|všude|nikde)$/;

/** Brno gives nearly every adverb a degree; Prague only those that come from adjectives. */
function adverb({ d = '1', e, x, y }: Codes, lemma: string): string {
  if (lemma.endsWith('krát')) return y ? 'Co' : 'Cv';
  const isDerived = !x && !y && /([ěe]|[sc]ky|[^a]ko|často|dlouho)$/.test(lemma);
  return d !== '1' || e === 'N' || (isDerived && !UNGRADED.test(lemma)) ? 'Dg' : 'Db';
}
