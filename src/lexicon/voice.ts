import { spellSlot } from '../frames/frame';
import type { Occurrence } from '../frames/observe';
import { governs } from '../languages/cs/government';
import type { Clause, Member } from './weigh';

/** Forms that seldom tell the time beside a verb that governs them. */
const SELDOM_TEMPORAL = /^(#3|na#4|o#4|s#7|nad#7)$/;

export function isClitic(slot: string): slot is 'se' | 'si' {
  return slot === 'se' || slot === 'si';
}

/** A clitic belongs to the headword unless the tree gives it a part of its own. */
function isInherent({ slot, relation }: Member): boolean {
  return isClitic(slot) && !/^(i?obj|obl|expl:pass)/.test(relation);
}

/** Whether the tree makes it a subject or an object, rather than an adverbial. */
export function isLabelled({ relation }: Member): boolean {
  return /^([nc]subj|i?obj|obl:arg|[cx]comp)/.test(relation);
}

/** The verb and those complements that can have a functor. */
export function clauseOf<M extends Member>(verb: string, complements: readonly M[]) {
  return {
    verb,
    reflexive: complements.find(isInherent)?.slot ?? '',
    members: complements.filter((each) => !isInherent(each) && each.relation !== 'expl:pass'),
  };
}

/** The complements in the frame. Where there is no sentence, only their slots are known. */
export function membersOf({
  frame,
  complements,
}: Pick<Occurrence, 'frame' | 'complements'>): Member[] {
  return complements.length > 0
    ? complements.filter(({ droppedBy }) => !droppedBy)
    : frame.map((slot) => ({ slot, lemma: '', relation: '' }));
}

/**
 * What the occurrence adds to the counts of slots. A frame table's example stands for others whose
 * trees are unknown, so there the frame alone says which slots it has.
 */
export function countedClause(occurrence: Occurrence): Clause {
  const { verb, passive, weight } = occurrence;
  if (weight === undefined) return activeClause(occurrence);
  const all = membersOf(occurrence);
  const members = all
    .filter(({ slot }) => !isClitic(slot))
    .map((member) => {
      if (passive && member.slot === '#1') return { ...member, slot: '#4', relation: 'obj' };
      return passive && member.slot === '#7' ? { ...member, relation: '' } : member;
    });
  return { verb, reflexive: all.find(isInherent)?.slot ?? '', members, weight };
}

/** The clause as it would be in the active voice, with a reflexive object as an ordinary one. */
export function activeClause(occurrence: Occurrence): Clause {
  const { verb, passive, weight } = occurrence;
  const kept = membersOf(occurrence);
  const isPassive = passive || kept.some(({ relation }) => relation === 'expl:pass');
  const clause = clauseOf(verb, kept);
  const members = clause.members.map((member): Member => {
    const { slot, relation, timeForm } = member;
    const as = (slot: string, relation: string) => ({ lemma: member.lemma, slot, relation });
    if (isClitic(slot)) return as(slot === 'se' ? '#4' : '#3', relation);
    if (relation === 'obl:agent') return as('#1', 'nsubj');
    // Treebanks label a passive's agent as an object too, so this label proves nothing.
    if (passive && slot === '#7') return as(slot, '');
    const isSubject = relation ? relation.startsWith('nsubj') : slot === '#1';
    if (isPassive && isSubject) return as('#4', 'obj');
    if (isPassive && relation.startsWith('csubj')) return as(slot, 'ccomp');
    if (slot === '#X' && /^(obj|nsubj)$/.test(relation))
      return as(relation === 'obj' ? '#4' : '#1', relation);
    // In *čekat na jaro* the season is an object like any other.
    if (!timeForm) return member;
    const isGoverned =
      SELDOM_TEMPORAL.test(timeForm) &&
      governs(verb, clause.reflexive, spellSlot(timeForm, 'vallex'));
    return isGoverned || isLabelled(member) ? as(timeForm, relation) : member;
  });
  return { ...clause, members, weight };
}
