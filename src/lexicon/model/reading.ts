import type { Clause, Member } from './clause';
import { chanceOf, MEMBER_ROLES, type ByRole } from './roles';
import { toChances } from './learning/weights';

export interface JudgedMember extends Member {
  /** The chance of each role, before any frame has its say. */
  readonly roles: ByRole;
  /** That of all the roles which belong to a frame. */
  readonly asMember: number;
}

/** A clause whose members have been judged. */
export interface Reading extends Clause {
  /** Among the readings of its occurrence. */
  readonly chance: number;
  readonly members: readonly JudgedMember[];
}

/** The scores are used up. */
export function withRoles(
  { complement, slot, form, shape, relation, isDirect }: Member,
  scores: ByRole,
): JudgedMember {
  const roles = toChances(scores);
  return {
    complement,
    slot,
    form,
    shape,
    relation,
    isDirect,
    roles,
    asMember: chanceOf(roles, MEMBER_ROLES),
  };
}
