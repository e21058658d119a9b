/** Bounds the search in a sentence with very many interchangeable members. */
const MAX_STEPS = 2000;

export const OUTSIDE = -1;

export interface Assignment {
  /** For each member, the slot that it fills, or `OUTSIDE`. */
  readonly slots: readonly number[];
  readonly score: number;
}

/**
 * The best way to put members into slots, at most one in each. Its score is the product of
 * `inSlot[slot][member]` or `outside[member]` for each member, and of `empty[slot]` for each slot
 * that stays so.
 */
export function bestAssignment(
  inSlot: readonly (readonly number[])[],
  outside: readonly number[],
  empty: readonly number[],
): Assignment {
  let best: Assignment = { slots: [], score: -1 };
  let steps = 0;
  const slots = outside.map(() => OUTSIDE);
  const search = (member: number, score: number): void => {
    if (member === outside.length) {
      for (let slot = 0; slot < empty.length; slot++)
        if (!slots.includes(slot)) score *= empty[slot]!;
      if (score > best.score) best = { slots: slots.slice(), score };
      steps++;
      return;
    }
    for (let slot = 0; slot < empty.length && steps < MAX_STEPS; slot++) {
      const factor = inSlot[slot]![member]!;
      if (factor <= outside[member]! * empty[slot]! || slots.includes(slot)) continue;
      slots[member] = slot;
      search(member + 1, score * factor);
      slots[member] = OUTSIDE;
    }
    search(member + 1, score * outside[member]!);
  };
  search(0, 1);
  return best;
}
