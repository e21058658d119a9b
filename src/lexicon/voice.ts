import type { Occurrence } from '../frames/observe';
import type { Clause, Member } from './weigh';

export function isClitic(slot: string): slot is 'se' | 'si' {
  return slot === 'se' || slot === 'si';
}

/** A clitic belongs to the headword unless the tree gives it a part of its own. */
export function isInherent({ slot, relation }: Member): boolean {
  return isClitic(slot) && !/^(i?obj|obl|expl:pass)/.test(relation);
}

/** The verb and those complements that can have a functor. */
export function clauseOf<M extends Member>(verb: string, complements: readonly M[]) {
  return {
    verb,
    reflexive: complements.find(isInherent)?.slot ?? '',
    members: complements.filter((each) => !isInherent(each) && each.relation !== 'expl:pass'),
  };
}

/** The clause as it would be in the active voice, with a reflexive object as an ordinary one. */
export function activeClause({ verb, passive, complements }: Occurrence): Clause {
  const kept = complements.filter(({ droppedBy }) => !droppedBy);
  const isPassive = passive || kept.some(({ relation }) => relation === 'expl:pass');
  const clause = clauseOf(verb, kept);
  const members = clause.members.map((member): Member => {
    const { slot, relation } = member;
    if (isClitic(slot)) return { ...member, slot: slot === 'se' ? '#4' : '#3' };
    if (slot === '#X' && relation === 'obj') return { ...member, slot: '#4' };
if (slot === '#X' && relation === 'nsubj' && !isPassive) return { ...member, slot: '#1' };
if (relation === 'obl:agent') return { ...member, slot: '#1', relation: 'nsubj' };
    if (!isPassive) return member;
    if (relation.startsWith('nsubj')) return { ...member, slot: '#4', relation: 'obj' };
    return relation.startsWith('csubj') ? { ...member, relation: 'ccomp' } : member;
  });
  return { ...clause, members };
}
