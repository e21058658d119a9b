import { spellSlot, TIME } from '../frames/frame';
import type { Entry, ValencySlot } from './entry';
import { inFrameOrder, isActant, SPATIAL } from './functors';
import type { SlotSuggestions } from './suggest';
import { isClitic } from './voice';

/** Parts of the predicate, which cannot be left out. */
const PHRASAL = ['CPHR', 'DPHR'];

/** A first guess at the entry's frame behind an observed one, for the annotator to correct. */
export function fromSuggestions(
  suggestions: readonly SlotSuggestions[],
): Pick<Entry, 'reflexive'> & { slots: ValencySlot[] } {
  const slots = suggestions.flatMap(({ slot, ranked: [best] }): ValencySlot | [] => {
    if (!best || isClitic(slot)) return [];
    const { functor } = best;
    const type = isActant(functor) || PHRASAL.includes(functor) ? 'obl' : 'typ';
    return { functor, type, forms: formsOf(slot, functor) };
  });
  return {
    reflexive: suggestions.map(({ slot }) => slot).find(isClitic) ?? '',
    slots: completeFrame(slots),
  };
}

/** A place, a time or an adverb can be put in any way that suits its functor. */
export function formsOf(slot: string, functor: string): string[] {
  const isAny = slot === TIME || SPATIAL.includes(functor) || /#(Db|TT)$/.test(slot);
  return isAny && functor !== 'DPHR' ? [] : [spellSlot(slot === '#X' ? '#1' : slot, 'vallex')];
}

/** Adds the actor, which Czech leaves unspoken, and applies the shifting rule. */
export function completeFrame(slots: readonly ValencySlot[]): ValencySlot[] {
  const has = (functor: string) => slots.some((slot) => slot.functor === functor);
  const actor: ValencySlot[] = has('ACT') ? [] : [{ functor: 'ACT', type: 'obl', forms: ['1'] }];
  // The noun of a compound predicate stands where the patient would.
  const shifted = ['PAT', ...PHRASAL].some(has) ? undefined : ['EFF', 'ADDR', 'ORIG'].find(has);
  const others = slots.map((slot) =>
    slot.functor === shifted ? { ...slot, functor: 'PAT' } : slot,
  );
  return inFrameOrder([...actor, ...others]);
}
