import { priorFrom } from '../../priors';
import type { FormPrior } from '../../valency';
import { COUNTED_FUNCTORS, ESTIMATED_FUNCTORS, FALLBACK_FUNCTORS } from './functor-counts';
import { words } from './lists';

const PRIORS = new Map<string, FormPrior>([
  ...Object.entries(COUNTED_FUNCTORS).map(
    ([slot, text]) => [slot, priorFrom(text, 'the Prague Dependency Treebank')] as const,
  ),
  ...ESTIMATED_FUNCTORS.flatMap(([slots, text]) =>
    words(slots).map((slot) => [slot, priorFrom(text)] as const),
  ),
]);
const FALLBACKS = FALLBACK_FUNCTORS.map(([shape, text]) => [shape, priorFrom(text)] as const);

export const KNOWN_SLOTS = [...PRIORS.keys()];

/** Foreign names have no case, so `v#X` stands for the preposition's commonest one. */
const USUAL_CASES = ['#6', '#2', '#4', '#7', '#3'];

/** What the form alone says of the functor. */
export function priorOf(slot: string): FormPrior {
  const guesses = /.#X$/.test(slot) ? USUAL_CASES.map((each) => slot.slice(0, -2) + each) : [];
  const known = [slot, ...guesses].find((each) => PRIORS.has(each));
  return known ? PRIORS.get(known)! : FALLBACKS.find(([shape]) => shape.test(slot))![1];
}
