import { universalTag, type UniversalTag } from './universal';

// A tag is a list of grammemes, the part of speech first: `NOUN,inan,femn,sing,nomn`.

const PARTS_OF_SPEECH = new Map(
  Object.entries({
    NOUN: 'NOUN',
    ADJF: 'ADJ',
    ADJS: 'ADJ Variant=Short',
    COMP: 'ADJ Degree=Cmp',
    VERB: 'VERB VerbForm=Fin Voice=Act',
    INFN: 'VERB VerbForm=Inf',
    PRTF: 'ADJ VerbForm=Part',
    PRTS: 'VERB VerbForm=Part Variant=Short Voice=Pass',
    GRND: 'VERB VerbForm=Conv',
    NUMR: 'NUM',
    NUMB: 'NUM NumForm=Digit',
    ROMN: 'NUM NumForm=Roman',
    ADVB: 'ADV',
    PRED: 'ADV',
    NPRO: 'PRON',
    PREP: 'ADP',
    CONJ: 'CCONJ',
    PRCL: 'PART',
    INTJ: 'INTJ',
    PNCT: 'PUNCT',
    SYMB: 'SYM',
    LATN: 'X Foreign=Yes',
    UNKN: 'X',
  }),
);

const GRAMMEMES = new Map(
  Object.entries({
    'Case=Nom': 'nomn',
    'Case=Gen': 'gent gen1 gen2',
    'Case=Dat': 'datv',
    'Case=Acc': 'accs acc2',
    'Case=Voc': 'voct',
    'Case=Loc': 'loct loc1 loc2',
    'Case=Ins': 'ablt',
    'Gender=Masc': 'masc',
    'Gender=Fem': 'femn',
    'Gender=Neut': 'neut',
    'Gender=Fem,Masc': 'ms-f',
    'Animacy=Anim': 'anim',
    'Animacy=Inan': 'inan',
    'Number=Sing': 'sing',
    'Number=Plur': 'plur',
    'Person=1': '1per incl',
    'Person=2': '2per excl',
    'Person=3': '3per',
    'Tense=Pres': 'pres',
    'Tense=Past': 'past',
    'Tense=Fut': 'futr',
    'Mood=Ind': 'indc',
    'Mood=Imp': 'impr',
    'Aspect=Perf': 'perf',
    'Aspect=Imp': 'impf',
    'Voice=Act': 'actv',
    'Voice=Pass': 'pssv',
    'Degree=Sup': 'Supr',
    'NumType=Ord': 'Anum',
    'Poss=Yes': 'Poss',
    'Abbr=Yes': 'Abbr',
  }).flatMap(([feature, names]) => names.split(' ').map((name) => [name, feature] as const)),
);

const PROPER = ['Name', 'Surn', 'Patr', 'Geox', 'Orgn', 'Trad'];

/** The tagset has one class of conjunctions and two of pronouns; the lemma tells the rest. */
const BY_LEMMA = [
  [
    'CONJ',
    /^(что|чтобы?|если|когда|как|хотя|пока|будто|словно|чем|ибо|поскольку|раз|ли)$/,
    'SCONJ',
  ],
  ['NPRO', /^себя$/, 'PRON Reflex=Yes'],
  ['NPRO', /^кто$/, 'PRON PronType=Int Animacy=Anim'],
  ['NPRO', /^что$/, 'PRON PronType=Int'],
  ['NPRO', /^(это|то)$/, 'PRON PronType=Dem'],
  ['NPRO Apro', /^ни/, 'PRON PronType=Neg'],
  ['NPRO Apro', /^(не[кч]|кое-)|-(то|либо|нибудь)$/, 'PRON PronType=Ind'],
  ['Apro', /^свой$/, 'DET Poss=Yes Reflex=Yes'],
  ['Apro', /^(мой|твой|наш|ваш|его|е[её]|их)$/, 'DET Poss=Yes'],
  ['Apro', /^(который|какой|чей)$/, 'DET PronType=Rel'],
  ['Apro', /^(весь|всякий|каждый|любой|сам|самый)$/, 'DET PronType=Tot'],
  ['Apro', /^(э?тот|такой|сей)$/, 'DET PronType=Dem'],
] as const;

const grammemesOf = (tag: string) => tag.split(/[, ]/);

export function isOpenCorporaTag(tag: string): boolean {
  return PARTS_OF_SPEECH.has(grammemesOf(tag)[0]!);
}

export function openCorporaAsUniversal(tag: string, lemma: string): UniversalTag {
  const grammemes = grammemesOf(tag);
  const has = (name: string) => grammemes.includes(name);
  const special = BY_LEMMA.find(
    ([classes, lemmas]) => classes.split(' ').some(has) && lemmas.test(lemma),
  );
  const isProper = has('NOUN') && PROPER.some(has);
  const part = special?.[2] ?? (isProper ? 'PROPN' : PARTS_OF_SPEECH.get(grammemes[0]!)!);
  return universalTag([part, ...grammemes.flatMap((name) => GRAMMEMES.get(name) ?? [])].join(' '));
}
