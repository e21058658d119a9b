import { universalTag, type UniversalTag } from './universal';

/** TreeTagger has a letter for the verb: B is *be*, H is *have*, V any other. */
const verbs = (ending: string) => `VB${ending} VH${ending} VV${ending}`;

/** The Penn Treebank's tags, with the variants of TreeTagger and Sketch Engine. */
const TAGS = new Map(
  Object.entries({
    'NOUN Number=Sing': 'NN NNZ',
    'NOUN Number=Plur': 'NNS NNSZ',
    'PROPN Number=Sing': 'NNP NP NPZ',
    'PROPN Number=Plur': 'NNPS NPS NPSZ',
    'ADJ Degree=Pos': 'JJ',
    'ADJ Degree=Cmp': 'JJR',
    'ADJ Degree=Sup': 'JJS',
    'VERB VerbForm=Inf': verbs(''),
    'VERB Tense=Past VerbForm=Fin': verbs('D'),
    'VERB VerbForm=Ger': verbs('G'),
    'VERB Tense=Past VerbForm=Part': verbs('N'),
    'VERB Tense=Pres VerbForm=Fin': verbs('P'),
    'VERB Number=Sing Person=3 Tense=Pres VerbForm=Fin': verbs('Z'),
    AUX: 'MD',
    ADV: 'RB RBR RBS WRB',
    ADP: 'IN RP',
    SCONJ: 'IN/that',
    CCONJ: 'CC',
    NUM: 'CD CDZ',
    DET: 'DT PDT',
    'DET PronType=Rel': 'WDT',
    PRON: 'PRP PP EX',
    'PRON Poss=Yes': 'PRP$ PP$ PPZ WP$ WPZ',
    'PRON PronType=Int': 'WP',
    PART: 'TO POS',
    INTJ: 'UH',
    SYM: 'SYM $ #',
    PUNCT: "SENT . , : ( ) `` '' -LRB- -RRB- HYPH NFP",
    X: 'FW LS',
  }).flatMap(([meaning, tags]) =>
    tags.split(' ').map((tag) => [tag, universalTag(meaning)] as const),
  ),
);

export function isPennTag(tag: string): boolean {
  return TAGS.has(tag);
}

export function pennAsUniversal(tag: string): UniversalTag {
  return TAGS.get(tag)!;
}
