import { FUNCTORS, isActant, PHRASAL } from '../entries/functors';

/** Free modifications that some verbs demand: *přijet* a direction, *chovat se* a manner. */
const DEMANDED = ['DIR1', 'DIR2', 'DIR3', 'LOC', 'MANN', 'EXT', 'THL'];

/** Prague's functors for words that link or stress, which no frame can have. */
const OUTSIDE_FRAMES = ['RHEM', 'PREC', 'CM'];

/**
 * What a word under a verb can be. Most roles are functors; `DIR3!` is a direction that belongs to
 * the frame, while `DIR3` is a free one. A stray word is under the verb by an error, and a clitic
 * may be part of the headword or the mark of a passive.
 */
export const ROLES: readonly string[] = [
  ...[...FUNCTORS.keys()].filter((functor) => functor !== 'DIR'),
  ...OUTSIDE_FRAMES,
  ...DEMANDED.map((functor) => `${functor}!`),
  'stray',
  'headword',
  'passive',
];

export const STRAY = ROLES.indexOf('stray');
export const HEADWORD = ROLES.indexOf('headword');
export const PASSIVE = ROLES.indexOf('passive');

/** A number for each role: scores that add, or chances that add up to 1. */
export type ByRole = number[];

/** The functor of each role before `STRAY`. */
export const FUNCTOR_OF = ROLES.slice(0, STRAY).map((role) => role.replace('!', ''));

/** The roles of a frame's members, as against adjuncts. */
export const MEMBER_ROLES = [...FUNCTOR_OF.keys()].filter(
  (role) => isActant(ROLES[role]!) || PHRASAL.includes(ROLES[role]!) || ROLES[role]!.endsWith('!'),
);

const BY_FUNCTOR = new Map(
  [...FUNCTORS.keys(), ...OUTSIDE_FRAMES].map((functor) => [
    functor,
    [...FUNCTOR_OF.keys()].filter(
      (role) => FUNCTOR_OF[role]!.replace(functor === 'DIR' ? /\d/ : '', '') === functor,
    ),
  ]),
);

/** The free role comes first. VALLEX's `DIR` is any direction. */
export function rolesOf(functor: string): readonly number[] {
  return BY_FUNCTOR.get(functor) ?? [];
}

/** The role of a word that fills a slot with this functor. */
export function roleInFrame(functor: string): number | undefined {
  return rolesOf(functor).at(-1);
}

export function chanceOf(chances: ByRole, roles: readonly number[]): number {
  let total = 0;
  for (const role of roles) total += chances[role]!;
  return total;
}

export function likeliestOf(values: ArrayLike<number>, among: readonly number[]): number {
  return among.reduce((best, each) => (values[each]! > values[best]! ? each : best));
}
