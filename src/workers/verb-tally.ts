import { compareWords } from '../languages/collation';
import type { VerbRow } from '../storage/results';

/** Adds up occurrences into a block's rows, and blocks' rows into the corpus's. */
export class VerbTally {
  private readonly byVerb = new Map<string, VerbRow>();

  add(row: VerbRow): void {
    const { active = 0, passive = 0, packed = '' } = this.byVerb.get(row.verb) ?? {};
    this.byVerb.set(row.verb, {
      verb: row.verb,
      active: active + row.active,
      passive: passive + row.passive,
      packed: packed + row.packed,
    });
  }

  /** The most frequent first. */
  rows(): VerbRow[] {
    return [...this.byVerb.values()].sort(
      (a, b) => b.active - a.active || compareWords(a.verb, b.verb),
    );
  }
}
