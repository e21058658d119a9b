export { FUNCTORS } from '../../languages/functors';

/** Each occurs at most once in a frame, and they are listed in this order. */
export const ACTANTS = ['ACT', 'ADDR', 'PAT', 'ORIG', 'EFF'];

/** PDT-Vallex's functor for a constraint on the verb itself. */
export const NO_FUNCTOR = '---';

/** Free modifications that verbs of motion and position make obligatory. */
export const SPATIAL = ['DIR1', 'DIR2', 'DIR3', 'LOC'];

/** Parts of the predicate, which are known by their words and cannot be left out. */
export const PHRASAL = ['CPHR', 'DPHR'];

export function isActant(functor: string): boolean {
  return ACTANTS.includes(functor);
}

/** Actants first, in their order; the rest stay as they are. */
export function inFrameOrder<T extends { readonly functor: string }>(slots: readonly T[]): T[] {
  const rank = ({ functor }: T) => [...ACTANTS, functor].indexOf(functor);
  return slots.toSorted((a, b) => rank(a) - rank(b));
}
