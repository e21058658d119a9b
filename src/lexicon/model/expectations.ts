import type { ValencyLanguage } from '../../languages/valency';
import type { ValencySlot } from '../entries/entry';
import { isActant, NO_FUNCTOR, PHRASAL, SPATIAL } from '../entries/functors';
import { namesWord, readForm, type WrittenForm } from '../entries/written-form';
import { namesObject, namesSubject } from './clause';
import type { JudgedMember, Reading } from './reading';
import { chanceOf, MEMBER_ROLES, rolesOf, STRAY } from './roles';

/** A slot of a frame, made ready to be laid over sentences. */
export interface Expectation {
  readonly functor: string;
  /** How likely the slot is to go unspoken, as against being filled. */
  readonly silence: number;
  /** How well the member would fill it. */
  readonly welcome: (member: JudgedMember, reading: Reading) => number;
}

/**
 * How far a frame's word outweighs the model's own guess: what it is worth to a slot that the model
 * takes the member for something else, where its taking it for that very slot is worth 1.
 */
export interface Trust {
  /** The slot's own functor, but as a free modification. */
  readonly free: number;
  readonly otherPlace: number;
  readonly otherMember: number;
  readonly adjunct: number;
  readonly stray: number;
  /** What it is worth that the slot names the member's word. */
  readonly word: number;
}

/** A person's frame is testimony, while a draft is only a guess. */
export const WRITTEN: Trust = {
  free: 1,
  otherPlace: 0.1,
  otherMember: 0.4,
  adjunct: 0.25,
  stray: 0.1,
  word: 4,
};
export const GUESSED: Trust = {
  free: 0.2,
  otherPlace: 0,
  otherMember: 0.1,
  adjunct: 0,
  stray: 0,
  word: 0.1,
};

/** Of an obligatory slot. A subject's is 1, as is that of any slot that is not obligatory. */
const SILENCE = { addressee: 0.7, place: 0.25, other: 0.2, obliqueActor: 0.1, phrase: 0.003 };

/** How often a member comes in a way that its slot does not list. */
const UNLISTED = { noun: 0.15, clause: 0.2, preposition: 0.05, anyForm: 0.003 };
/** PDT-Vallex's `=` marks a place that is a state, which is the rarer sense. */
const STATE = 0.3;

const SPATIAL_ROLES = SPATIAL.flatMap(rolesOf);

export function expectationsOf(
  slots: readonly ValencySlot[],
  language: ValencyLanguage,
  trust: Trust,
): Expectation[] {
  const alternatives = slots.filter(({ alternative }) => alternative).length;
  return slots
    .filter(({ functor }) => functor !== NO_FUNCTOR)
    .map(({ functor, forms, type, alternative }) => {
      const isState = forms.includes('=');
      const written = isState ? [] : forms.map((form) => readForm(form, PHRASAL.includes(functor)));
      const silence = type === 'obl' ? silenceOf(functor, written, language) : 1;
      return {
        functor,
        silence: alternative ? silence ** (1 / alternatives) : silence,
        welcome:
          written.length > 0
            ? welcomeInForms(functor, written, language, trust)
            : welcomeInAnyForm(functor, isState ? STATE : 1, trust),
      };
    });
}

function silenceOf(
  functor: string,
  written: readonly WrittenForm[],
  language: ValencyLanguage,
): number {
  const forms = written.map(({ form }) => form);
  if (PHRASAL.includes(functor)) return SILENCE.phrase;
  if (!isActant(functor)) return SPATIAL.includes(functor) ? SILENCE.place : SILENCE.other;
  if (namesSubject(forms, language)) return 1;
  if (functor === 'ACT') return forms.length > 0 ? SILENCE.obliqueActor : 1;
  return functor === 'ADDR' && !namesObject(forms, language) ? SILENCE.addressee : SILENCE.other;
}

function welcomeInAnyForm(functor: string, factor: number, trust: Trust): Expectation['welcome'] {
  const own = rolesOf(functor);
  const bound = own.filter((role) => MEMBER_ROLES.includes(role));
  const places = own.some((role) => SPATIAL_ROLES.includes(role)) ? SPATIAL_ROLES : [];
  return ({ roles }) => {
    const asBound = chanceOf(roles, bound);
    const asFree = chanceOf(roles, own) - asBound;
    return factor * (asBound + trust.free * asFree + trust.otherPlace * chanceOf(roles, places));
  };
}

function welcomeInForms(
  functor: string,
  written: readonly WrittenForm[],
  language: ValencyLanguage,
  trust: Trust,
): Expectation['welcome'] {
  const ownRoles = rolesOf(functor);
  return (member, { passive }) => {
    const { roles, asMember, complement } = member;
    const own = chanceOf(roles, ownRoles);
    // The actor of a passive has a form of its own.
    if (passive && functor === 'ACT') return own;
    const [otherMember, stray] = [Math.max(0, asMember - own), roles[STRAY]!];
    const adjunct = Math.max(0, 1 - own - otherMember - stray);
    const byRole =
      own + trust.otherMember * otherMember + trust.adjunct * adjunct + trust.stray * stray;
    let best = UNLISTED.anyForm * own;
    for (const each of written) {
      const unlisted = each.isOpen ? UNLISTED.noun * own : 0;
      const byWord = namesWord(each, complement.lemma) ? own + trust.word : unlisted;
      const worth = each.words.length > 0 ? byWord : byRole;
      if (worth > best) best = Math.max(best, worth * chanceOfForm(member, each, language));
    }
    return best;
  };
}

/** How likely a member that is meant to have the written form is to be seen as this one is. */
function chanceOfForm(
  member: JudgedMember,
  { form, isClause }: WrittenForm,
  language: ValencyLanguage,
): number {
  const { shape, relation } = member;
  if (member.form === form) return 1;
  if (form === '') return shape === 'phrase' ? UNLISTED.preposition : 1;
  if (form.endsWith('+X')) {
    // An idiom spelled as in a sentence may have its preposition vocalised.
    return Number(shape === 'phrase' && form.startsWith(member.form.split('+')[0]!));
  }
  if (shape !== 'clause') return language.chanceOfSlip(member.form, form);
  return isClause && member.slot !== 'infin' && !relation.startsWith('advcl') ? UNLISTED.clause : 0;
}
