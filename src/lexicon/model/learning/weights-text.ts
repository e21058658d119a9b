import { ROLES } from '../roles';
import type { Weights } from './weights';

/** The first judges a sentence alone. The others add what a trusted tree and the corpus show. */
const PARTS = ['alone', 'inTreebank', 'inCorpus'] as const;

export type ShippedWeights = Record<(typeof PARTS)[number], Weights>;

export const noWeights = (): ShippedWeights => ({
  alone: new Map(),
  inTreebank: new Map(),
  inCorpus: new Map(),
});

// The text names each part in brackets, then each head on a line, and under it each fact, indented
// by a tab. A fact is followed by a tab and its weights in hundredths: `LOC 130 TWHEN -20`.

const ROLE_NUMBERS = new Map(ROLES.map((role, number) => [role, number]));

export function readWeights(text: string): ShippedWeights {
  const shipped = noWeights();
  let weights = shipped.alone;
  let head = '';
  for (const line of text.split('\n')) {
    const [name = '', fact, figures] = line.split('\t');
    const part = PARTS.find((each) => name === `[${each}]`);
    if (part) weights = shipped[part];
    else if (name && !name.startsWith('#')) weights.set((head = name), new Map());
    if (!fact || !figures) continue;
    const cells = figures.split(' ');
    weights.get(head)!.set(fact, {
      outcomes: cells.filter((_, i) => i % 2 === 0).map((role) => ROLE_NUMBERS.get(role)!),
      weights: cells.filter((_, i) => i % 2 === 1).map((hundredths) => Number(hundredths) / 100),
    });
  }
  return shipped;
}

/** Weights nearer to zero than `least` are left out. */
export function writeWeights(shipped: ShippedWeights, least: number): string {
  const byName = <T>(map: Map<string, T>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  const linesOf = (weights: Weights) =>
    byName(weights).flatMap(([head, rows]) => {
      const lines = byName(rows).flatMap(([fact, { outcomes, weights }]) => {
        const figures = [...outcomes.keys()]
          .filter((i) => Math.abs(weights[i]!) >= least)
          .sort((a, b) => weights[b]! - weights[a]!)
          .map((i) => `${ROLES[outcomes[i]!]!} ${Math.round(100 * weights[i]!)}`);
        return figures.length > 0 ? `\t${fact}\t${figures.join(' ')}` : [];
      });
      return lines.length > 0 ? [head, ...lines] : [];
    });
  return [...PARTS.flatMap((part) => [`[${part}]`, ...linesOf(shipped[part])]), ''].join('\n');
}
