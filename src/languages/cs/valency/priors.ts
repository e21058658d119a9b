import { sum } from '../../../common/collections';
import type { FormPrior } from '../../valency';
import { COUNTED_FUNCTORS, ESTIMATED_FUNCTORS, FALLBACK_FUNCTORS } from './functor-counts';
import { words } from './lists';

/** From `PAT 12 EFF 3`. */
function prior(text: string, source?: string): FormPrior {
  const counts = [...text.matchAll(/(\S+) (\S+)/g)].map(
    ([, name, n]) => [name!, Number(n)] as const,
  );
  const total = sum(counts.map(([, n]) => n));
  return { shares: new Map(counts.map(([name, n]) => [name, n / total])), total, source };
}

const PRIORS = new Map<string, FormPrior>([
  ...Object.entries(COUNTED_FUNCTORS).map(
    ([slot, text]) => [slot, prior(text, 'the Prague Dependency Treebank')] as const,
  ),
  ...ESTIMATED_FUNCTORS.flatMap(([slots, text]) =>
    words(slots).map((slot) => [slot, prior(text)] as const),
  ),
]);
const FALLBACKS = FALLBACK_FUNCTORS.map(([shape, text]) => [shape, prior(text)] as const);

export const KNOWN_SLOTS = [...PRIORS.keys()];

/** Foreign names have no case, so `v#X` stands for the preposition's commonest one. */
const USUAL_CASES = ['#6', '#2', '#4', '#7', '#3'];

/** What the form alone says of the functor. */
export function priorOf(slot: string): FormPrior {
  const guesses = /.#X$/.test(slot) ? USUAL_CASES.map((each) => slot.slice(0, -2) + each) : [];
  const known = [slot, ...guesses].find((each) => PRIORS.has(each));
  return known ? PRIORS.get(known)! : FALLBACKS.find(([shape]) => shape.test(slot))![1];
}
