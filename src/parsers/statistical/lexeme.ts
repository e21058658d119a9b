import { CZECH_CASES } from '../../corpus/attributes';
import { morphologyOf, plainLemma, uposOf } from '../../corpus/morphology';
import type { Analysis } from '../../corpus/sentence';
import { WordMemo } from '../../corpus/word-memo';
import type { ParsingLanguage } from '../../languages/parsing';
import { own } from '../../common/strings';
import { hashOf, LEXICAL_PROPERTIES } from './vocabulary';
import { wordClassOf, type WordClass } from './word-class';

/** What a word does for the word that it hangs on, as far as the word alone tells. */
export type Service =
  | 'preposition'
  | 'subordinator'
  | 'coordinator'
  | 'relative'
  | 'punctuation'
  | 'reflexive'
  | 'auxiliary'
  | 'none';

/** All that the parser sees of a word wherever it stands. */
export interface Lexeme {
  readonly wordClass: WordClass;
  /** Both in lower case. */
  readonly form: string;
  readonly lemma: string;
  readonly service: Service;
  /** The number of its case; 0 if it has none, or is a preposition. */
  readonly caseNumber: number;
  readonly kind: number;
  /** Of the `LEXICAL_PROPERTIES`. */
  readonly hashes: readonly number[];
}

/** The lexemes of one language, each worked out once. */
export class Lexemes extends WordMemo<Lexeme> {
  constructor(readonly language: ParsingLanguage) {
    super((form, analysis) => describe(form, analysis, language));
  }
}

function describe(written: string, analysis: Analysis, language: ParsingLanguage): Lexeme {
  const plain = plainLemma(written, analysis);
  const form = own(written.toLowerCase());
  const lemma = /^\d/.test(plain) ? '0' : /^["„“”«»]$/.test(plain) ? '"' : own(plain.toLowerCase());
  const wordClass = wordClassOf(morphologyOf(analysis));
  const { cat, subclass, case: wordCase, gender } = wordClass;
  const isClosed = /^(prep|conj|punct|partic)$/.test(cat) || language.auxiliaries.includes(lemma);
  const verbForm = wordClass.isFinite ? 'finite' : subclass;
  const values = {
    form,
    lemma,
    suffix: lemma.slice(-3),
    meaning: language.meaningOf(lemma, cat === 'verb'),
    cat,
    class: subclass,
    case: wordCase,
    kind: /^(verb|conj)$/.test(cat) ? verbForm : cat === 'punct' ? lemma : cat + wordCase,
    tag: subclass + wordCase + (isClosed ? lemma : ''),
    gender,
    proper: plain === plain.toLowerCase() ? '' : 'yes',
    number: wordClass.number,
    person: wordClass.person,
    ending: form.slice(-2),
    shape: shapeOf(written),
    upos: uposOf(written, analysis),
    xpos: analysis.tag,
    feats: analysis.feats,
  };
  return {
    wordClass,
    form,
    lemma,
    service: serviceOf(form, lemma, wordClass, language),
    caseNumber: cat === 'prep' ? 0 : CZECH_CASES.indexOf(wordCase) + 1,
    kind: hashOf(values.kind),
    hashes: LEXICAL_PROPERTIES.map((property) => hashOf(values[property])),
  };
}

/** `Aa` for *Praha*, `0.0` for *3.14*. */
function shapeOf(form: string): string {
  return form
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[^\P{L}A]+/gu, 'a')
    .replace(/\d+/g, '0')
    .slice(0, 3);
}

function serviceOf(
  form: string,
  lemma: string,
  { cat, subclass, isRelative }: WordClass,
  language: ParsingLanguage,
): Service {
  if (cat === 'prep') return 'preposition';
  if (subclass === 'conj(subord)') return 'subordinator';
  if (subclass === 'conj(coord)') return 'coordinator';
  if (isRelative) return 'relative';
  if (cat === 'punct') return 'punctuation';
  if (language.reflexives.includes(form)) return 'reflexive';
  return language.auxiliaries.includes(lemma) ? 'auxiliary' : 'none';
}
