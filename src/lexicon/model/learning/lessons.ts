import type { Occurrence } from '../../../frames/observe';
import { PHRASAL } from '../../entries/functors';
import type { Clause, Member } from '../clause';
import type { Match } from '../matching/match';
import { cliticOf, type Model } from '../model';
import { HEADWORD, MEMBER_ROLES, PASSIVE, ROLES, rolesOf, STRAY } from '../roles';
import { learn, type Lesson, type Schooling, type Weights } from './weights';

/** A member, and the roles of which a person gave it one. None if she gave it no functor. */
export interface Answer {
  readonly clause: Clause;
  readonly member: Member;
  readonly right: readonly number[];
}

const SCHOOLING: Schooling = { rounds: 5, rate: 0.17, caution: 0.3 };

/** What the file's own `Functor=` and `Frame=` say of one occurrence. */
export function answersIn(occurrence: Occurrence, model: Model): Answer[] {
  const { goldFrame, complements, verb } = occurrence;
  if (!goldFrame && !complements.some(({ goldFunctor }) => goldFunctor)) return [];
  const answersOf = (clause: Clause) =>
    clause.members.map((member) => ({
      clause,
      member,
      right: rolesOf(member.complement.goldFunctor ?? ''),
    }));
  const whole = model.clauseOf(occurrence);
  const clitic = cliticOf(whole, model.language);
  if (!clitic) return answersOf(whole);

  const ways = model.waysToRead(whole, clitic);
  const withClitic = (right: readonly number[], clause: Clause) => [
    { clause: whole, member: clitic, right },
    ...answersOf(clause),
  ];
  const asObject = rolesOf(clitic.complement.goldFunctor ?? '');
  if (asObject.length > 0) return withClitic(asObject, ways.plain);
  // PDT-Vallex names a frame after its headword. Any other id leaves the choice to the model.
  const isNamed = goldFrame?.startsWith(`${verb}-`);
  const isReflexive = isNamed
    ? goldFrame!.startsWith(`${verb}-${clitic.slot}-`)
    : model.readingsOf(occurrence)[0]!.verb.clitic !== '';
  if (isReflexive) return withClitic(isNamed ? [HEADWORD] : [], ways.reflexive);
  const isPassive =
    clitic.slot === model.language.passiveClitic &&
    !complements.some(({ goldFunctor }) => goldFunctor === 'ACT');
  return isPassive ? withClitic([PASSIVE], ways.passive) : withClitic([STRAY], ways.plain);
}

const OUTSIDE_ROLES = [...ROLES.keys()].filter(
  (role) => role <= STRAY && !MEMBER_ROLES.includes(role),
);
const PHRASAL_ROLES = PHRASAL.flatMap(rolesOf);

/**
 * What a person's frame says of an occurrence that has it: its members have their slots' functors.
 * Only if she assigned it does it also say that the rest belong to no slot, and make no phrase.
 * Otherwise they may yet prove to be of a frame that she has not come to.
 */
export function answersFrom(
  { reading, functors }: Match,
  isAssigned: boolean,
  model: Model,
): Answer[] {
  const whole = model.clauseOf(reading.occurrence);
  const clitic = cliticOf(whole, model.language);
  const rightFor = (functor: string | undefined): readonly number[] => {
    if (functor === undefined) return isAssigned ? OUTSIDE_ROLES : [];
    const own = functor === 'DIR' ? rolesOf(functor) : rolesOf(functor).slice(-1);
    return isAssigned ? own : [...new Set([...own, ...PHRASAL_ROLES])];
  };
  const ofMembers = reading.members.flatMap((member, i) =>
    member.shape === 'clitic' ? [] : { clause: reading, member, right: rightFor(functors[i]) },
  );
  const isReflexive = clitic && reading.verb.clitic && isAssigned;
  return isReflexive
    ? [{ clause: whole, member: clitic, right: [HEADWORD] }, ...ofMembers]
    : ofMembers;
}

export function lessonsOf(answers: readonly Answer[], model: Model): Lesson[] {
  return answers
    .filter(({ right }) => right.length > 0)
    .map(({ clause, member, right }) => ({
      cues: model.cues.cuesOfWords(clause, member),
      start: model.scoresOf(clause, member),
      right,
      weight: 1,
    }));
}

/** The model with one more layer of weights. The lessons must be this model's. */
export function taught(model: Model, lessons: readonly Lesson[]): Model {
  if (lessons.length === 0) return model;
  const layer: Weights = learn(lessons, SCHOOLING);
  return model.knowing({ taught: [...(model.knowledge.taught ?? []), layer] });
}
