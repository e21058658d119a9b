import { ACTANTS } from '../../entries/functors';
import { bestAssignment, OUTSIDE } from '../matching/assignment';
import type { Match } from '../matching/match';
import type { Reading } from '../reading';
import { chanceOf, FUNCTOR_OF, likeliestOf, MEMBER_ROLES, rolesOf, type ByRole } from '../roles';

/** An actant comes twice only by an error, but that is likelier than, say, a nominative of place. */
const REPEATED = 0.1;

/** How far a frame that a person wrote overrules the model, by how well it fits the sentence. */
const AUTHORITY = { sure: 0.95, doubtful: 0.7, unexplained: 0 };

/** The likeliest reading of an occurrence, once the verb's known frames, if any, have had their say. */
export function readingInLightOf(match: Match | undefined, readings: readonly Reading[]): Reading {
  if (!match || match.fit === 'unexplained') return readings[0]!;
  const authority = AUTHORITY[match.fit];
  const members = match.reading.members.map((member, i) => {
    const functor = match.functors[i];
    const own = rolesOf(functor ?? '');
    if (own.length === 0) return member;
    const roles = member.roles.map((chance) => (1 - authority) * chance);
    roles[functor === 'DIR' ? likeliestOf(member.roles, own) : own.at(-1)!]! += authority;
    return { ...member, roles, asMember: chanceOf(roles, MEMBER_ROLES) };
  });
  return { ...match.reading, members };
}

/** The chance of each functor, whether it belongs to the frame or is free. */
export function chancesOfFunctors(roles: ByRole): Map<string, number> {
  const chances = new Map<string, number>();
  FUNCTOR_OF.forEach((functor, role) => {
    if (roles[role]! > 0) chances.set(functor, (chances.get(functor) ?? 0) + roles[role]!);
  });
  return chances;
}

/** The likeliest functors of all the members together, given the chances of each one's roles. */
export function likeliestFunctors(members: readonly { readonly roles: ByRole }[]): string[] {
  const all = members.map(({ roles }) => chancesOfFunctors(roles));
  const others = all.map((chances) => {
    let best = { functor: 'REG', chance: 1e-9 };
    for (const [functor, own] of chances) {
      const chance = ACTANTS.includes(functor) ? REPEATED * own : own;
      if (chance > best.chance) best = { functor, chance };
    }
    return best;
  });
  const { slots } = bestAssignment(
    ACTANTS.map((actant) => all.map((chances) => chances.get(actant) ?? 0)),
    others.map(({ chance }) => chance),
    ACTANTS.map(() => 1),
  );
  return slots.map((slot, i) => (slot === OUTSIDE ? others[i]!.functor : ACTANTS[slot]!));
}
