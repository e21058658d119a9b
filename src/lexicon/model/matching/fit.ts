import { VERB } from '../../../frames/traits';
import { isActant } from '../../entries/functors';
import { bestAssignment, type Assignment } from './assignment';
import type { Expectation } from '../expectations';
import type { JudgedMember, Reading } from '../reading';

/** How likely a frame is to lack the slot for a member that its sentence really has. */
const UNEXPLAINED = 0.03;
/** An embedded passive often has its object in the clause above, so it is silent this much more often. */
const EMBEDDED_PASSIVE = 2;

/** How well the member does with no slot: as an adjunct, as an error, or as a member left unexplained. */
export function outsideOf({ asMember }: JudgedMember): number {
  return 1 - asMember + UNEXPLAINED * asMember;
}

/**
 * How likely the reading is under the frame, and which member fills which slot. This is the one
 * question behind matching, drafting and suggesting.
 *
 * Between rival frames, `lift` rewards the one that foresees a form. Most foresee a subject and an
 * object, so those earn nothing.
 */
export function fitOf(reading: Reading, slots: readonly Expectation[], lift = 1): Assignment {
  const { members, passive, occurrence } = reading;
  const isEmbedded = passive && ((occurrence.traits ?? 0) & VERB.root) === 0;
  return bestAssignment(
    slots.map(({ welcome }) =>
      members.map((member) => welcome(member, reading) * (member.isDirect ? 1 : lift)),
    ),
    members.map(outsideOf),
    slots.map(({ silence, functor }) =>
      isEmbedded && isActant(functor) ? Math.min(1, EMBEDDED_PASSIVE * silence) : silence,
    ),
  );
}
