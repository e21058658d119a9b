import { CZECH_CASES } from '../corpus/attributes';
import { morphologyOf } from '../corpus/morphology';
import type { Analysis, Sentence } from '../corpus/sentence';
import type { SlotNaming } from '../languages/language';
import type { Syntax } from './syntax';

export interface Slot {
  readonly kind: 'noun' | 'adjective' | 'clause' | 'infinitive' | 'clitic' | 'adverb' | 'particle';
  readonly text: string;
}

const CLAUSAL_RELATIONS = ['ccomp', 'csubj'];
const PREDICATIVE_RELATIONS = ['xcomp', 'advcl'];

/** The cases that a relation suggests, likeliest first. */
const CASES_BY_RELATION = new Map([
  ['nsubj', ['nom']],
  ['iobj', ['dat', 'aku']],
]);
const OTHER_CASES = ['aku', 'dat', 'gen', 'instr', 'lok'];

const GOVERNED = /^([di]?obj|obl)/;
const MOST = 0.75;

/**
 * Whether these sentences are in a language whose nouns do not show their role by case. Danish
 * marks only its few genitives, and Swedish calls every other noun nominative.
 */
export function lacksCase(sentences: readonly Sentence[]): boolean {
  let [nouns, unmarked, governed, nominative] = [0, 0, 0, 0];
  for (const { words } of sentences) {
    for (const { analyses, relation } of words) {
      const { tagset, cat, cases } = morphologyOf(analyses[0]!);
      if (tagset !== 'universal') return false;
      if (cat !== 'noun') continue;
      nouns++;
      if (cases.length === 0) unmarked++;
      if (!GOVERNED.test(relation)) continue;
      governed++;
      if (cases.join() === 'nom') nominative++;
    }
  }
  return unmarked > MOST * nouns || nominative > MOST * governed;
}

/** The naming for one stretch of a corpus, where the language leaves it to the nouns. */
export function namingFor<Naming extends SlotNaming>(language: Naming, caseless: boolean): Naming {
  return language.caseless === undefined && caseless ? { ...language, caseless } : language;
}

/** The form of the complement that this word heads; undefined if it fills no slot. */
export function slotOf(syntax: Syntax, word: number, naming: SlotNaming): Slot | undefined {
  const { cat } = syntax.morphology(word);
  const relation = syntax.relation(word);
  const conjunction = conjunctionOf(syntax, word, naming) ?? '';
  const hasAuxiliary =
    syntax.childrenBy(word, 'cop').length + syntax.childrenBy(word, 'aux').length > 0;
  if (cat === 'verb' || hasAuxiliary || CLAUSAL_RELATIONS.includes(relation)) {
    if (conjunction) return slot('clause', conjunction);
    if (isInfinitive(syntax, word)) return slot('infinitive', 'infin');
    const isPredicative = naming.namesParticiples && relation === 'xcomp';
    return slot('clause', (isPredicative && nameOfParticiple(syntax.analysis(word))) || 'VV');
  }
  return slotOfPhrase(syntax, word, { relation, conjunction }, naming);
}

/** Beside its copula. Its conjunction and its relation are the whole clause's, not its own. */
export function slotOfPredicate(
  syntax: Syntax,
  word: number,
  naming: SlotNaming,
): Slot | undefined {
  if (syntax.morphology(word).cat === 'verb') return slot('infinitive', 'infin');
  return slotOfPhrase(syntax, word, { relation: 'xcomp', conjunction: '' }, naming);
}

function slotOfPhrase(
  syntax: Syntax,
  word: number,
  { relation, conjunction }: { relation: string; conjunction: string },
  naming: SlotNaming,
): Slot | undefined {
  const { cat } = syntax.morphology(word);
  const preposition = prepositionOf(syntax, word, naming);
  const clitic =
    cat === 'pron' && naming.reflexiveOf(syntax.words[word]!.form, syntax.analysis(word));
  if (clitic && !preposition) return slot('clitic', clitic);
  if (cat === 'punct' || cat === 'conj') return undefined;
  if (cat === 'partic' || cat === 'interj') return slot('particle', `${syntax.lemma(word)}#TT`);
  const isQuantity = relation === 'nsubj' || (relation === 'obj' && countsSomething(syntax, word));
  if ((cat === 'adv' && !isQuantity) || cat === 'prep') {
    return slot('adverb', `${syntax.lemma(word)}#Db`);
  }

  const lead =
    conjunction && preposition ? `${conjunction}_${preposition}` : conjunction + preposition;
  const mark = naming.caseless ? relation : caseMark(caseOf(syntax, word));
  const isPredicative =
    cat === 'adj' &&
    !lead &&
    relation !== 'nsubj' &&
    (PREDICATIVE_RELATIONS.includes(relation) || mark === '1' || mark === '7');
  return isPredicative ? slot('adjective', `ADJ#${mark}`) : slot('noun', `${lead}#${mark}`);
}

function slot(kind: Slot['kind'], text: string): Slot {
  return { kind, text: text.replace(/\s/g, '_') };
}

function isInfinitive(syntax: Syntax, word: number): boolean {
  const verbs = [...syntax.childrenBy(word, 'cop'), ...syntax.childrenBy(word, 'aux')];
  if (syntax.morphology(word).cat === 'verb') verbs.push(word);
  const forms = verbs.map((verb) => syntax.morphology(verb).morfcat);
  return forms.includes('verb(infin)') && forms.every((form) => /infin|particpassive/.test(form));
}

function nameOfParticiple({ feats }: Analysis): string | undefined {
  if (/Tense=Pres.*VerbForm=Part|VerbForm=(Ger|Conv)/.test(feats)) return 'ger';
  return feats.includes('VerbForm=Part') ? 'part' : undefined;
}

function countsSomething(syntax: Syntax, word: number): boolean {
  return syntax.children[word]!.some((child) => syntax.cases(child).includes('gen'));
}

function caseMark(name: string | undefined): string {
  if (!name) return 'X';
  const number = CZECH_CASES.indexOf(name) + 1;
  return number > 0 ? String(number) : name.charAt(0).toUpperCase() + name.slice(1);
}

function caseOf(syntax: Syntax, noun: number): string | undefined {
  const bearer = caseBearer(syntax, noun);
  const own = syntax.cases(bearer);
  if (own.length === 1) return own[0];
  const governor = prepositionWords(syntax, noun).at(-1);
  const governed =
    governor !== undefined && syntax.morphology(governor).cat === 'prep'
      ? syntax.cases(governor)
      : [];
  const agreed = own.filter((name) => governed.includes(name));
  const candidates = [agreed, own, governed].find(({ length }) => length > 0);
  const likeliest = CASES_BY_RELATION.get(syntax.relation(noun)) ?? OTHER_CASES;
  if (candidates) return likeliest.find((name) => candidates.includes(name)) ?? candidates[0];

  const isQuantity = bearer !== noun || ['num', 'adv'].includes(syntax.morphology(noun).cat);
  return isQuantity && governor === undefined ? likeliest[0] : undefined;
}

/** In *pět knih* the noun is genitive whatever the phrase's case, which the numeral carries. */
function caseBearer(syntax: Syntax, noun: number): number {
  const governs = (child: number) => {
    if (syntax.relations[child]!.endsWith('gov')) return true;
    const isDigits = syntax.relation(child) === 'nummod' && syntax.cases(child).length === 0;
    const isDirect = ['nsubj', 'obj'].includes(syntax.relation(noun));
    return isDigits && child < noun && isDirect && syntax.cases(noun).join() === 'gen';
  };
  return syntax.children[noun]!.find(governs) ?? noun;
}

function functionWords(syntax: Syntax, word: number, relation: string): readonly number[] {
  const heads = syntax.childrenBy(word, relation);
  if (heads.length === 0 || heads.every((head) => syntax.children[head]!.length === 0))
    return heads;
  return heads.flatMap((head) => [head, ...syntax.childrenBy(head, 'fixed')]).sort((a, b) => a - b);
}

function prepositionWords(syntax: Syntax, noun: number): readonly number[] {
  return functionWords(syntax, noun, 'case');
}

/** Only the last word varies with what follows (*s*, *se*), so only that goes by lemma. */
function prepositionOf(syntax: Syntax, noun: number, { variants }: SlotNaming): string {
  const words = prepositionWords(syntax, noun);
  if (words.length === 0) return '';
  return words
    .map((word, i, { length }) =>
      i === length - 1 && syntax.morphology(word).cat === 'prep'
        ? (variants.get(syntax.lemma(word)) ?? syntax.lemma(word))
        : syntax.words[word]!.form,
    )
    .join('_')
    .toLowerCase();
}

/** Of *i když*, the last word. UD splits *kdyby* into *když* and *by*, which is undone here. */
function conjunctionOf(
  syntax: Syntax,
  clause: number,
  { variants, conditionals }: SlotNaming,
): string | undefined {
  const words = functionWords(syntax, clause, 'mark');
  const word = words.at(-1);
  if (word === undefined) return undefined;
  // A mark that a verb completes: Japanese て いる makes a tense, and の で is one conjunction.
  const { upos } = syntax.analysis(word);
  if (syntax.relation(word) === 'fixed' && syntax.morphology(word).morfcat !== 'verb(cond)') {
    if (upos === 'VERB') return undefined;
    if (upos === 'AUX')
      return [syntax.parents[word]!, word].map((w) => syntax.words[w]!.form).join('_');
  }
  const lemma = syntax.lemma(word).toLowerCase();
  const isSplit =
    conditionals.has(lemma) &&
    word + 1 < syntax.words.length &&
    syntax.morphology(word + 1).morfcat === 'verb(cond)';
  return (isSplit ? conditionals : variants).get(lemma) ?? lemma;
}
