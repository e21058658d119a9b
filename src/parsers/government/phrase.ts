import { fieldValue } from '../../corpus/sentence';
import { subtreeOf } from '../../corpus/tree';
import { spellSlot } from '../../frames/frame';
import { slotOf } from '../../frames/slot';
import type { Syntax } from '../../frames/syntax';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import type { Governing, GovernmentTable, Term } from '../../lexicon/government/government-table';

/** An oblique or prepositional noun phrase. */
export interface Phrase {
  /** Its noun. */
  readonly word: number;
  readonly lemma: string;
  /** As an observed frame has it, `na#4`, and as entries and the table do, `na+4`. */
  readonly slot: string;
  readonly form: string;
  /** In order. */
  readonly words: readonly number[];
}

/** A word that may govern. */
export interface Head extends Term {
  readonly word: number;
  readonly plainLemma: string;
  readonly reflexive: string;
  /** The verbs that a noun or adjective may be derived from. */
  readonly verbs: readonly string[];
}

const RELATIONS = ['obl', 'nmod', 'obj', 'iobj'];
const NOT_HEADS = ['aux', 'cop', 'case', 'fixed', 'flat'];
const BY_CATEGORY = new Map<string, Governing>([
  ['verb', 'verb'],
  ['noun', 'noun'],
  ['adj', 'adjective'],
]);

/** The form of the oblique or prepositional phrase that this word heads, if it heads one. */
export function obliqueSlot(syntax: Syntax, word: number): string | undefined {
  if (!RELATIONS.includes(syntax.relation(word))) return undefined;
  const slot = slotOf(syntax, word, DEFAULT_LANGUAGE);
  return slot?.kind === 'noun' && !/#[15]$|^#X$/.test(slot.text) ? slot.text : undefined;
}

export function phraseAt(syntax: Syntax, word: number): Phrase | undefined {
  const slot = obliqueSlot(syntax, word);
  if (!slot) return undefined;
  const words = subtreeOf(syntax.children, word);
  return { word, lemma: syntax.lemma(word), slot, form: spellSlot(slot, 'vallex'), words };
}

export function isPrepositional({ form }: Phrase): boolean {
  return form.includes('+');
}

export function headAt(syntax: Syntax, word: number, { derivations }: GovernmentTable): Head {
  const plainLemma = syntax.lemma(word);
  const { cat, morfcat } = syntax.morphology(word);
  // UD Czech gives a passive participle an adjective's lemma, and may name its verb in MISC.
  const isDerived = cat !== 'verb' || morfcat === 'verb(particpassive)';
  const named = fieldValue(syntax.words[word]!.misc, 'LDeriv');
  const guessed = derivations
    .filter(([ending]) => plainLemma.endsWith(ending))
    .map(([ending, verb]) => plainLemma.slice(0, -ending.length) + verb);
  const clitics = syntax.children[word]!.map((child) => syntax.words[child]!.form.toLowerCase());
  const reflexive =
    clitics.find(
      (form, i) =>
        DEFAULT_LANGUAGE.reflexives.includes(form) &&
        syntax.relation(syntax.children[word]![i]!) !== 'case',
    ) ?? '';
  return {
    word,
    plainLemma,
    // *Se* makes another verb (*učit se* is not *učit*), while *si* seldom does.
    lemma: reflexive === DEFAULT_LANGUAGE.reflexives[0] ? `${plainLemma}_${reflexive}` : plainLemma,
    partOfSpeech: NOT_HEADS.includes(syntax.relation(word)) ? undefined : BY_CATEGORY.get(cat),
    reflexive,
    verbs: !isDerived ? [] : named ? [named] : guessed,
  };
}
