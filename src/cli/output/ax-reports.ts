import { contradictionsOf } from '../../ax/contradictions';
import { derivationOf } from '../../ax/derivation';
import type { Rule } from '../../ax/program';
import type { Outcome } from '../../ax/run/run';
import { append, increase } from '../../common/collections';
import type { Sentence } from '../../corpus/sentence';
import { importedTree } from '../../corpus/tree';

/** With how many readings a sentence was accepted, or by what it was rejected. */
export type Fate = readonly [group: 'Accepted' | 'Rejected', detail: string];

export function fateOf({ readings, rejectedBy }: Outcome): Fate {
  return rejectedBy === null ? ['Accepted', String(readings.length)] : ['Rejected', rejectedBy];
}

/** Figure 5.4: each count is also added to those of its prefixes. */
export class Statistics {
  private readonly counts = new Map([['Stats', 0]]);

  count([group, detail]: Fate): void {
    for (const key of ['Stats', `Stats-${group}`, `Stats-${group}-${detail}`]) {
      increase(this.counts, key);
    }
  }

  print(skipped: number): string {
    const read = this.counts.get('Stats')!;
    const order = new Intl.Collator('en', { numeric: true });
    const rows = [...this.counts].sort(([a], [b]) => order.compare(a, b));
    return [
      '% Reading',
      `${read + skipped} Input`,
      `${skipped} Input-Failed`,
      `${read} Input-Read`,
      '',
      '% Processing',
      ...rows.map(([key, count]) => `${count} ${key}`),
    ].join('\n');
  }
}

/** Its grammar, its name and where it starts, since two rules may have one name. */
type RuleKey = string;

const keyOf = ({ name, span }: Rule): RuleKey => JSON.stringify([span.grammar, name, span.from]);

export interface CheckedTree {
  readonly id: string;
  readonly applied: readonly RuleKey[];
  readonly contradictions: readonly { readonly rule: RuleKey; readonly cause: string }[];
}

/** None if the sentence has no tree. */
export function checkTree(sentence: Sentence, { furthest }: Outcome): CheckedTree[] {
  const gold = importedTree(sentence);
  if (!gold) return [];
  const derivation = derivationOf(furthest);
  const applied = derivation.reductions.map(({ rule }) => keyOf(rule));
  const contradictions = contradictionsOf(sentence, gold, derivation).map(({ rule, cause }) => ({
    rule: keyOf(rule),
    cause,
  }));
  return [{ id: sentence.id, applied, contradictions }];
}

/** The applications that contradict a treebank, by rule (§5.8.3). */
export class TreeCheck {
  trees = 0;
  private readonly byRule = new Map<RuleKey, { id: string; cause: string }[]>();
  private readonly applications = new Map<RuleKey, number>();

  add({ id, applied, contradictions }: CheckedTree): void {
    this.trees++;
    for (const rule of applied) increase(this.applications, rule);
    for (const { rule, cause } of contradictions) append(this.byRule, rule, { id, cause });
  }

  /** The worst rule first. */
  print(asJson: boolean): string[] {
    return [...this.byRule]
      .sort(([, a], [, b]) => b.length - a.length)
      .flatMap(([key, contradictions]) => {
        const applications = this.applications.get(key)!;
        const [grammar, rule] = JSON.parse(key) as [string, string];
        if (asJson) return JSON.stringify({ grammar, rule, applications, contradictions });
        return [
          `${rule} (${grammar}): ${contradictions.length} of ${applications} applications`,
          ...contradictions.map(({ id, cause }) => `  ${id}: ${cause}`),
        ];
      });
  }
}
