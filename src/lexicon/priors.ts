import { sum } from '../common/collections';
import { frameFromKey } from '../frames/frame';
import {
  COUNTED_FUNCTORS,
  ESTIMATED_FUNCTORS,
  FALLBACK_FUNCTORS,
} from '../languages/cs/functor-priors';
import { isActant } from './functors';

/** A number for each functor. */
export type Weights = ReadonlyMap<string, number>;

interface Prior {
  /** They add up to 1. */
  readonly shares: Weights;
  /** The sum of the figures behind them. */
  readonly total: number;
  /** Counted in the treebank, rather than estimated. */
  readonly counted: boolean;
}

/** From `PAT 12 EFF 3`. */
export function readWeights(text: string): Map<string, number> {
  return new Map([...text.matchAll(/(\S+) (\S+)/g)].map(([, name, n]) => [name!, Number(n)]));
}

export function normalised(weights: Weights): Map<string, number> {
  const total = sum(weights.values());
  return new Map([...weights].map(([functor, weight]) => [functor, weight / total]));
}

function prior(text: string, counted = false): Prior {
  const figures = readWeights(text);
  return { shares: normalised(figures), total: sum(figures.values()), counted };
}

const PRIORS = new Map<string, Prior>([
  ...Object.entries(COUNTED_FUNCTORS).map(([form, text]) => [form, prior(text, true)] as const),
  ...ESTIMATED_FUNCTORS.flatMap(([forms, text]) =>
    frameFromKey(forms).map((form) => [form, prior(text)] as const),
  ),
]);
export const KNOWN_FORMS = [...PRIORS.keys()];
const FALLBACKS = FALLBACK_FUNCTORS.map(([shape, text]) => [shape, prior(text)] as const);

/** Foreign names have no case, so `v#X` stands for the preposition's commonest one. */
const USUAL_CASES = ['#6', '#2', '#4', '#7', '#3'];

/** What the form alone says of the functor. */
export function priorOf(form: string): Prior {
  const guesses = /.#X$/.test(form) ? USUAL_CASES.map((each) => form.slice(0, -2) + each) : [];
  const known = [form, ...guesses].find((each) => PRIORS.has(each));
  return known ? PRIORS.get(known)! : FALLBACKS.find(([shape]) => shape.test(form))![1];
}

export function actantShare(shares: Weights): number {
  return sum([...shares].map(([functor, share]) => (isActant(functor) ? share : 0)));
}
