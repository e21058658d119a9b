import { CZECH_CASES } from '../../corpus/attributes';
import { morphologyOf, plainLemma } from '../../corpus/morphology';
import type { Analysis } from '../../corpus/sentence';
import { WordMemo } from '../../corpus/word-memo';
import { FILLERS, VERBS } from '../../languages/cs/word-classes';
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

const AUXILIARY = /^(být|bývat)$/;
const RELATIVE = /^pron\((jenz|jaky|kdo|jehoz)/;

/** Each lemma's first class. */
const byLemma = (classes: Record<string, ReadonlySet<string>>) =>
  new Map(
    Object.entries(classes)
      .reverse()
      .flatMap(([name, lemmas]) => [...lemmas].map((each) => [each.replace(/_.*/, ''), name])),
  );
const MEANINGS = byLemma(FILLERS);
const VERB_MEANINGS = byLemma(VERBS);

export const lexemes = new WordMemo(describe);

function describe(written: string, analysis: Analysis): Lexeme {
  const plain = plainLemma(written, analysis);
  const form = own(written.toLowerCase());
  const lemma = /^\d/.test(plain) ? '0' : /^["„“”«»]$/.test(plain) ? '"' : own(plain.toLowerCase());
  const wordClass = wordClassOf(morphologyOf(analysis));
  const { cat, subclass, case: wordCase, gender } = wordClass;
  const isClosed = /^(prep|conj|punct|partic)$/.test(cat) || AUXILIARY.test(lemma);
  const verbForm = wordClass.isFinite ? 'finite' : subclass;
  const values = {
    form,
    lemma,
    suffix: lemma.slice(-3),
    meaning: (cat === 'verb' ? VERB_MEANINGS : MEANINGS).get(lemma) ?? '',
    cat,
    class: subclass,
    case: wordCase,
    kind: /^(verb|conj)$/.test(cat) ? verbForm : cat === 'punct' ? lemma : cat + wordCase,
    tag: subclass + wordCase + (isClosed ? lemma : ''),
    gender,
    proper: plain === plain.toLowerCase() ? '' : 'yes',
  };
  return {
    wordClass,
    form,
    lemma,
    service: serviceOf(form, lemma, wordClass),
    caseNumber: cat === 'prep' ? 0 : CZECH_CASES.indexOf(wordCase) + 1,
    kind: hashOf(values.kind),
    hashes: LEXICAL_PROPERTIES.map((property) => hashOf(values[property])),
  };
}

function serviceOf(form: string, lemma: string, { cat, subclass }: WordClass): Service {
  if (cat === 'prep') return 'preposition';
  if (subclass === 'conj(subord)') return 'subordinator';
  if (subclass === 'conj(coord)') return 'coordinator';
  if (RELATIVE.test(subclass)) return 'relative';
  if (cat === 'punct') return 'punctuation';
  if (form === 'se' || form === 'si') return 'reflexive';
  return AUXILIARY.test(lemma) ? 'auxiliary' : 'none';
}
