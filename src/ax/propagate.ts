import { allowedInDraft, narrowed, type Draft } from '../unification/draft';
import type { Structure } from '../unification/structure';
import { unify } from '../unification/unify';
import { variableBit, type Equation, type Side } from './program';

/**
 * Narrows the values, in place, until every equation holds (Bojar 2002, §5.5.3).
 * `changed` has the bits of the variables to start from. Returns the equation that cannot hold.
 */
export function propagate(
  equations: readonly Equation[],
  values: Draft[],
  changed: number,
): Equation | undefined {
  while (changed !== 0) {
    const due = changed;
    changed = 0;
    for (const equation of equations) {
      if ((equation.mask & (due | changed)) === 0) continue;
      const { left, right } = equation;
      const leftValue = allowedInDraft(values[left.variable]!, left.path);
      const rightValue = allowedInDraft(values[right.variable]!, right.path);
      const value = unify(leftValue, rightValue);
      if (!value) return equation;
      if (value !== leftValue) {
        if (!narrow(values, left, value)) return equation;
        changed |= variableBit(left.variable);
      }
      if (value !== rightValue) {
        if (!narrow(values, right, value)) return equation;
        changed |= variableBit(right.variable);
      }
    }
  }
  return undefined;
}

/** Unifies `value` into one variable, at a path. False if they clash. */
export function narrow(values: Draft[], { variable, path }: Side, value: Structure): boolean {
  const after = narrowed(values[variable]!, path, value);
  if (after) values[variable] = after;
  return after !== null;
}
