import type { ValencySlot } from './entry';
import { inFrameOrder } from './functors';

/** Adds the actor, who may go unspoken, and applies the shifting rule. */
export function wellFormed(slots: readonly ValencySlot[], actor: ValencySlot): ValencySlot[] {
  const has = (functor: string) => slots.some((slot) => slot.functor === functor);
  // The noun of a compound predicate stands where the patient would. The fixed part of an idiom does not.
  const shifted = ['PAT', 'CPHR'].some(has) ? undefined : ['EFF', 'ADDR', 'ORIG'].find(has);
  const others = slots.map((slot) =>
    slot.functor === shifted ? { ...slot, functor: 'PAT' } : slot,
  );
  return inFrameOrder(has('ACT') ? others : [actor, ...others]);
}
