import { BoundedMemo } from '../common/bounded-memo';
import { anchorOf } from '../corpus/anchor';
import { AGR, GENDER, NUMBER, PERSON } from '../corpus/attributes';
import type { Morphology } from '../corpus/morphology';
import { fieldValue, type Analysis } from '../corpus/sentence';
import { UNSURE, VERY_UNSURE, type Tree } from '../corpus/tree';
import { allowedAt, project } from '../unification/paths';
import { optionsOf, type Path, type Structure } from '../unification/structure';
import { unifiable } from '../unification/unify';
import { frameIdFromMisc } from './frame-mark';
import type { Complement, Occurrence } from './observe';
import type { Syntax } from './syntax';

// What the tags and the tree say of a verb and its complements, beyond their slots. A corpus has
// millions of them, so a set of traits is kept as the bits of one number. Stored results
// hold these numbers, so a new trait goes at the end of its list.

// prettier-ignore
export const WORD_TRAITS = [
  'noun', 'pronoun', 'numeral', 'adjective', 'relative', 'demonstrative', 'proper', 'animate',
  'plural', 'place name', 'counted', 'modified', 'with a noun', 'with a phrase', 'with a clause',
  'question', 'quoted', 'comparative', 'past a comma', 'past a verb', 'after a noun', 'shared',
  'feminine', 'agrees', 'disagrees', 'unsure', 'very unsure',
] as const;

// prettier-ignore
export const VERB_TRAITS = [
  'infinitive', 'imperative', 'first or second person', 'perfective', 'imperfective', 'root',
  'relative clause', 'coordinated', 'parenthetic', 'unsure', 'very unsure', 'trusted',
] as const;

const bitsOf = <Name extends string>(names: readonly Name[]) =>
  Object.fromEntries(names.map((name, i) => [name, 1 << i])) as Readonly<Record<Name, number>>;

export const WORD = bitsOf(WORD_TRAITS);
export const VERB = bitsOf(VERB_TRAITS);

const QUOTE = /^["„“”«»]$/;
const BY_CATEGORY: Readonly<Record<string, number>> = {
  noun: WORD.noun,
  pron: WORD.pronoun,
  num: WORD.numeral,
  adj: WORD.adjective,
};
const BY_DEPENDENT: Readonly<Record<string, number>> = {
  nummod: WORD.counted,
  amod: WORD.modified,
  det: WORD.modified,
  acl: WORD['with a clause'],
};
const BY_RELATION: Readonly<Record<string, number>> = {
  root: VERB.root,
  acl: VERB['relative clause'],
  conj: VERB.coordinated,
  parataxis: VERB.parenthetic,
};

/** The occurrence with its traits, and with the frame that the file gives it. `parsed` is its tree, if a parser made that. */
export function described(syntax: Syntax, occurrence: Occurrence, parsed?: Tree): Occurrence {
  const { word, verb, passive, frame, weight, complements } = occurrence;
  const confidenceIn = ({ word }: Complement) => parsed?.confidences?.[word] ?? 1;
  const weakest = Math.min(...complements.map(confidenceIn));
  // The fields are spelled out, since spreading makes objects that are slow to read.
  return {
    word,
    verb,
    passive,
    frame,
    weight,
    traits: traitsOfVerb(syntax, word) | doubtOf(VERB, weakest) | (parsed ? 0 : VERB.trusted),
    goldFrame: frameIdFromMisc(syntax.words[word]!.misc),
    anchor: anchorOf(syntax, word),
    complements: complements.map((each) => {
      const traits = traitsOfWord(syntax, each, word) | doubtOf(WORD, confidenceIn(each));
      const { slot, timeForm, lemma, relation, goldFunctor, droppedBy } = each;
      return { word: each.word, slot, timeForm, lemma, relation, goldFunctor, droppedBy, traits };
    }),
  };
}

function doubtOf(bits: typeof VERB | typeof WORD, confidence: number): number {
  return (
    (confidence < UNSURE ? bits.unsure : 0) | (confidence < VERY_UNSURE ? bits['very unsure'] : 0)
  );
}

function traitsOfVerb(syntax: Syntax, verb: number): number {
  const { morfcat } = syntax.morphology(verb);
  const isPersonal = [verb, ...syntax.childrenBy(verb, 'aux')].some(
    (word) => ofTag(syntax.morphology(word)).isPersonal,
  );
  return (
    (morfcat === 'verb(infin)' ? VERB.infinitive : 0) |
    (morfcat === 'verb(imper)' ? VERB.imperative : 0) |
    (isPersonal ? VERB['first or second person'] : 0) |
    (BY_RELATION[syntax.relation(verb)] ?? 0) |
    aspectOf(syntax.analysis(verb))
  );
}

/** From UD's features, the suffix of a Prague lemma, a tag of PDT-C, or a Brno tag. */
function aspectOf({ lemma, tag, feats }: Analysis): number {
  const named = fieldValue(feats, 'Aspect') ?? '';
  const letter = tag.startsWith('k5') ? /a([PIB])/.exec(tag)?.[1] : tag.length === 15 && tag[12];
  const isPerfective = named.includes('Perf') || lemma.includes('_:W') || letter === 'P';
  const isImperfective = named.includes('Imp') || lemma.includes('_:T') || letter === 'I';
  return (
    (isPerfective || letter === 'B' ? VERB.perfective : 0) |
    (isImperfective || letter === 'B' ? VERB.imperfective : 0)
  );
}

function traitsOfWord(syntax: Syntax, { word, lemma, slot }: Complement, verb: number): number {
  const morphology = syntax.morphology(word);
  const analysis = syntax.analysis(word);
  let traits = ofTag(morphology).traits;
  if (morphology.cat === 'noun' && lemma[0] !== lemma[0]?.toLowerCase()) traits |= WORD.proper;
  if (analysis.lemma.includes('_;G') || analysis.feats.includes('NameType=Geo')) {
    traits |= WORD['place name'];
  }
  if (analysis.feats.includes('Degree=Cmp') || /^[AD].{8}[23]/.test(analysis.tag)) {
    traits |= WORD.comparative;
  }
  if (syntax.parents[word] !== verb) traits |= WORD.shared;
  if (slot.startsWith('#')) traits |= agreementOf(syntax, word, verb);

  let first = word;
  for (const child of syntax.children[word]!) {
    const relation = syntax.relation(child);
    if (relation === 'nmod') {
      traits |=
        syntax.childrenBy(child, 'case').length > 0 ? WORD['with a phrase'] : WORD['with a noun'];
    } else if (relation === 'punct') {
      if (QUOTE.test(syntax.words[child]!.form)) traits |= WORD.quoted;
      continue;
    }
    traits |= BY_DEPENDENT[relation] ?? 0;
    first = Math.min(first, child);
  }
  if (!slot.includes('#') && first < word && asks(syntax, first)) traits |= WORD.question;
  if (first > 0 && syntax.morphology(first - 1).cat === 'noun') traits |= WORD['after a noun'];

  for (let at = Math.min(word, verb) + 1; at < Math.max(word, verb); at++) {
    if (syntax.words[at]!.form === ',') traits |= WORD['past a comma'];
    else if (syntax.morphology(at).cat === 'verb') traits |= WORD['past a verb'];
  }
  return traits;
}

/** Whether the word could be the verb's subject, whatever case the tagger gave it. */
function agreementOf(syntax: Syntax, word: number, verb: number): number {
  const isCompound = syntax.children[word]!.some((child) =>
    /^(conj|nummod|det:num)/.test(syntax.relations[child]!),
  );
  if (isCompound || syntax.morphology(verb).morfcat === 'verb(infin)') return 0;
  const [own, due] = [ofTag(syntax.morphology(word)), ofTag(syntax.morphology(verb))];
  return unifiable(own.agreement, due.agreement) ? WORD.agrees : WORD.disagrees;
}

function asks(syntax: Syntax, word: number): boolean {
  const morphology = syntax.morphology(word);
  return (ofTag(morphology).traits & WORD.relative) !== 0 || morphology.morfcat === 'adv(plain)';
}

const byTag = new BoundedMemo<
  Morphology,
  { traits: number; isPersonal: boolean; agreement: Structure }
>(5000);

function ofTag(morphology: Morphology) {
  return byTag.get(morphology, ({ features, cat, morfcat }) => {
    const only = (path: Path, ...names: string[]) =>
      optionsOf(allowedAt(features, path)).every(
        (option) => option.kind !== 'matrix' && names.includes(option.text),
      );
    const traits =
      (BY_CATEGORY[cat] ?? 0) |
      (/^pron\((kdo|co|jaky|jenz)/.test(morfcat) ? WORD.relative : 0) |
      (morfcat === 'pron(ten)' ? WORD.demonstrative : 0) |
      (cat !== 'verb' && only([AGR, GENDER], 'masc') ? WORD.animate : 0) |
      (cat !== 'verb' && only([AGR, GENDER], 'fem') ? WORD.feminine : 0) |
      (cat !== 'verb' && only([AGR, NUMBER], 'pl') ? WORD.plural : 0);
    return {
      traits,
      isPersonal: only([AGR, PERSON], 'first', 'second'),
      agreement: project(features, [
        [AGR, GENDER],
        [AGR, NUMBER],
      ]),
    };
  });
}
