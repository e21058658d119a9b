import { getOrAdd, groupBy } from '../common/collections';
import { joinBytes } from '../formats/files/encoding';
import { LF, toUtf8 } from '../formats/files/utf8';
import { isAnnotated } from '../frames/observe';
import { weightOf } from '../frames/weight';
import { DEFAULT_LANGUAGE } from '../languages/registry';
import { packAttestation, type PlacedOccurrence } from './attestations';

export interface VerbCount {
  readonly verb: string;
  readonly active: number;
  readonly passive: number;
}

export interface VerbRow extends VerbCount {
  /** In UTF-8, which is half the size of a Czech string. Version 1 of the database has strings. */
  readonly packed: Uint8Array | string;
}

/** A block's occurrences, by verb. */
export interface VerbShares {
  readonly verbs: readonly VerbCount[];
  /** In UTF-8, a line for each of the verbs. */
  readonly packed: Uint8Array;
  /** Some of its complements have the treebank's own functors. */
  readonly isAnnotated: boolean;
}

export function sharesOf(occurrences: readonly PlacedOccurrence[]): VerbShares {
  const byVerb = [...groupBy(occurrences, ({ verb }) => verb)];
  const verbs = byVerb.map(([verb, all]) => {
    const counts = { verb, active: 0, passive: 0 };
    for (const each of all) counts[each.passive ? 'passive' : 'active'] += weightOf(each);
    return counts;
  });
  const lines = byVerb.map(([, all]) => `${all.map(packAttestation).join('')}\n`);
  return { verbs, packed: toUtf8(lines.join('')), isAnnotated: occurrences.some(isAnnotated) };
}

/** Adds up blocks' shares, without unpacking them. The most frequent verb comes first. */
export function verbRowsOf(
  shares: readonly VerbShares[],
  { compare } = DEFAULT_LANGUAGE,
): VerbRow[] {
  const byVerb = new Map<string, { active: number; passive: number; lines: Uint8Array[] }>();
  for (const { verbs, packed } of shares) {
    let start = 0;
    for (const { verb, active, passive } of verbs) {
      const sum = getOrAdd(byVerb, verb, () => ({ active: 0, passive: 0, lines: [] }));
      const end = packed.indexOf(LF, start);
      sum.active += active;
      sum.passive += passive;
      sum.lines.push(packed.subarray(start, end));
      start = end + 1;
    }
  }
  return [...byVerb]
    .map(([verb, { active, passive, lines }]) => {
      // A view would be stored with the whole of its buffer.
      const packed = lines.length === 1 ? lines[0]!.slice() : joinBytes(lines);
      return { verb, active, passive, packed };
    })
    .sort((a, b) => b.active - a.active || compare(a.verb, b.verb));
}
