/** Dunning's G² for `k1` of `n1` against `k2` of `n2`; negative where the first share is lower. */
export function logLikelihoodRatio(k1: number, n1: number, k2: number, n2: number): number {
  if (n1 <= 0 || n2 <= 0) return 0;
  const term = (k: number, n: number) => (k > 0 ? k * Math.log(k / n) : 0);
  const fit = (k: number, n: number) => term(k, n) + term(n - k, n);
  const ratio = Math.max(0, 2 * (fit(k1, n1) + fit(k2, n2) - fit(k1 + k2, n1 + n2)));
  return k1 * n2 < k2 * n1 ? -ratio : ratio;
}
