import { fieldValue, type Word } from '../corpus/sentence';
import { isUpos } from '../corpus/tagsets/universal';
import type { SlotNaming } from '../languages/language';
import type { Cleaner, DroppingStep } from './cleaning';
import { complementsOf } from './complements';
import { frameOf, TIME, type Frame } from './frame';
import { slotOf, slotOfPredicate, type Slot } from './slot';
import type { Syntax } from './syntax';

export interface Complement {
  /** The word that heads it. */
  readonly word: number;
  readonly slot: string;
  /** Only where the slot is `TIME`: the form behind it, which tells *since* from *until*. */
  readonly timeForm?: string;
  readonly lemma: string;
  /** Its UD relation, with any subtype. */
  readonly relation: string;
  /** The treebank's own label for it, if the treebank has functors. */
  readonly goldFunctor?: string | undefined;
  /** Set if cleaning left it out of the frame. */
  readonly droppedBy?: DroppingStep | undefined;
  /** Bits of `WORD`, once the occurrence is `described`. */
  readonly traits?: number | undefined;
}

export interface Occurrence {
  readonly word: number;
  /** The plain lemma: `se` and `si` are slots. */
  readonly verb: string;
  readonly passive: boolean;
  readonly complements: readonly Complement[];
  readonly frame: Frame;
  /** Only in a frame table, whose examples share out their row's count: how many it stands for. */
  readonly weight?: number | undefined;
  /** Bits of `VERB`, once it is `described`. */
  readonly traits?: number | undefined;
  /** The id that the file's own `Frame=` gives it. */
  readonly goldFrame?: string | undefined;
  /** Its `anchorOf`, once it is `described`. Results from version 0.2 have none. */
  readonly anchor?: string | undefined;
}

/** An occurrence, and where in the corpus it is. */
export interface Attestation extends Occurrence {
  readonly file: string;
  readonly sentence: string;
  /** Of the sentence, in words. */
  readonly length: number;
}

/** Whether the treebank gives any of its complements a functor. */
export function isAnnotated({ complements }: Occurrence): boolean {
  return complements.some(({ goldFunctor }) => goldFunctor);
}

/** Every occurrence of a verb in the sentence, with its observed frame (Bojar 2002, §3.4). */
export function observe(syntax: Syntax, cleaner: Cleaner, naming: SlotNaming): Occurrence[] {
  const occurrences: Occurrence[] = [];
  for (let word = 0; word < syntax.words.length; word++) {
    if (
      !isFullVerb(syntax, word, naming) &&
      !(cleaner.withCopula && isCopula(syntax, word, naming))
    )
      continue;
    const predicate = syntax.relation(word) === 'cop' ? syntax.parents[word] : undefined;
    const complements: Complement[] = [];
    const kept: string[] = [];
    const particles = naming.withParticles ? particlesOf(syntax, word, naming) : NO_WORDS;
    for (const head of complementsOf(syntax, word)) {
      if (naming.functionRelations.has(syntax.relation(head)) && head !== predicate) continue;
      if (particles.includes(head)) continue;
      const isPredicate = head === predicate;
      const slot = (isPredicate ? slotOfPredicate : slotOf)(syntax, head, naming);
      if (!slot) continue;
      const isTime = cleaner.isTime(syntax, head, slot);
      const complement = {
        word: head,
        slot: isTime ? TIME : slot.text,
        timeForm: isTime ? slot.text : undefined,
        lemma: syntax.lemma(head),
        relation: isPredicate ? relationOfPredicate(slot) : syntax.relations[head]!,
        goldFunctor: goldFunctorOf(syntax, head, word),
        droppedBy: cleaner.stepThatDrops(syntax, head, slot),
      };
      complements.push(complement);
      if (!complement.droppedBy) kept.push(complement.slot);
    }
    const passive = isPassive(syntax, word);
    // UD Czech lemmatises a passive participle as an adjective, and may name its verb in MISC.
    const derivedFrom =
      passive &&
      (fieldValue(syntax.words[word]!.misc, 'LDeriv') ??
        naming.verbOfPassive?.(syntax.lemma(word)));
    const lemma = derivedFrom || syntax.lemma(word);
    const spelled = particles.map((particle) => syntax.words[particle]!.form.toLowerCase());
    const verb = spelled.length > 0 ? naming.withParticles!(lemma, spelled) : lemma;
    occurrences.push({ word, verb, passive, complements, frame: frameOf(kept) });
  }
  return occurrences;
}

const NO_WORDS: readonly number[] = [];

/** The words that are part of the headword. A reflexive is a slot, since only a draft can tell if it is one. */
function particlesOf(syntax: Syntax, verb: number, naming: SlotNaming): readonly number[] {
  return syntax.children[verb]!.filter((child) => {
    const relation = syntax.relations[child];
    if (relation !== 'expl:pv')
      return relation === 'compound:prt' || relation === 'compound:preverb';
    return !naming.reflexiveOf(syntax.words[child]!.form, syntax.analysis(child));
  });
}

/** Prague annotators put the functor on the copula, the surname or the full verb after a modal. */
const STANDS_FOR_HEAD = /^(cop|flat|nummod|xcomp|conj|appos)/;

function goldFunctorOf(syntax: Syntax, head: number, verb: number): string | undefined {
  const own = functorUnder(verb, syntax.words[head]!);
  if (own) return own;
  for (const child of syntax.children[head]!) {
    const functor = functorUnder(verb, syntax.words[child]!);
    if (functor && STANDS_FOR_HEAD.test(syntax.relations[child]!)) return functor;
  }
  return undefined;
}

/** MISC has `Functor=HEAD:NAME`. Under coordinated verbs it has a list, or the key again. */
function functorUnder(verb: number, { misc }: Word): string | undefined {
  if (!misc.includes('Functor=')) return undefined;
  const labels = [...misc.matchAll(/(?:^|\|)Functor=([^|]*)/g)].flatMap(([, list]) =>
    list!.split(','),
  );
  return labels.find((label) => label.startsWith(`${verb + 1}:`))?.match(/:(\w+)/)?.[1];
}

function isFullVerb(
  syntax: Syntax,
  word: number,
  { copula, functionRelations }: SlotNaming,
): boolean {
  const { upos } = syntax.analysis(word);
  const isVerb =
    upos === 'ADJ'
      ? isPassiveParticiple(syntax, word)
      : upos === 'VERB' || (!isUpos(upos) && syntax.morphology(word).cat === 'verb');
  if (!isVerb) return false;
  const relation = syntax.relation(word);
  const isHelper = relation === 'aux' || relation === 'cop' || functionRelations.has(relation);
  return !isHelper && syntax.lemma(word) !== copula;
}

/** Also where it means “exist”, but not where it only helps to form a tense or a passive. */
function isCopula(syntax: Syntax, word: number, { copula }: SlotNaming): boolean {
  const relation = syntax.relation(word);
  return copula ? syntax.lemma(word) === copula && relation !== 'aux' : relation === 'cop';
}

/** As it would be labelled under a verb such as *zůstat*. */
function relationOfPredicate({ kind, text }: Slot): string {
  if (kind === 'adverb') return 'advmod';
  return kind === 'noun' && !text.startsWith('#') ? 'obl' : 'xcomp';
}

function isPassive(syntax: Syntax, verb: number): boolean {
  const has = (relation: string) =>
    syntax.children[verb]!.some((child) => syntax.relations[child] === relation);
  if (isPassiveParticiple(syntax, verb) || has('aux:pass')) return true;
  // The voice alone does not tell: Latin and Greek deponents have it too.
  const { feats } = syntax.analysis(verb);
  return (
    fieldValue(feats, 'Voice') === 'Pass' &&
    (fieldValue(feats, 'VerbForm') === 'Part' || has('nsubj:pass'))
  );
}

function isPassiveParticiple(syntax: Syntax, word: number): boolean {
  return syntax.morphology(word).morfcat === 'verb(particpassive)';
}
