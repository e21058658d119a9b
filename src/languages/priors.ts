import { sum } from '../common/collections';
import type { FormPrior } from './valency';

/** From `PAT 12 EFF 3`. With no figures, each functor is half as likely as the one before it. */
export function priorFrom(text: string, source?: string): FormPrior {
  const counts = [...text.matchAll(/([A-Z]\S*)(?:\s+([\d.]+))?/g)].map(
    ([, name, count], rank) => [name!, count ? Number(count) : 64 / 2 ** rank] as const,
  );
  const total = sum(counts.map(([, count]) => count));
  return { shares: new Map(counts.map(([name, count]) => [name, count / total])), total, source };
}
