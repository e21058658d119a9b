import { contradictionsOf } from '../ax/contradictions';
import { derivationOf } from '../ax/derivation';
import type { Rule } from '../ax/program';
import type { Outcome } from '../ax/run/run';
import type { Sentence } from '../corpus/sentence';
import { importedTree } from '../corpus/tree';

/** Figure 5.4: each count is also added to those of its prefixes. */
export class Statistics {
  private readonly counts = new Map([['Stats', 0]]);

  count({ readings, rejectedBy }: Outcome): void {
    const [group, detail] =
      rejectedBy === null ? ['Accepted', String(readings.length)] : ['Rejected', rejectedBy];
    for (const key of ['Stats', `Stats-${group}`, `Stats-${group}-${detail}`]) {
      this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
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

/** The applications that contradict a treebank, by rule (§5.8.3). */
export class TreeCheck {
  trees = 0;
  private readonly byRule = new Map<Rule, { id: string; cause: string }[]>();
  private readonly applications = new Map<Rule, number>();

  check(sentence: Sentence, { furthest }: Outcome): void {
    const gold = importedTree(sentence);
    if (!gold) return;
    this.trees++;
    const derivation = derivationOf(furthest);
    for (const { rule } of derivation.reductions) {
      this.applications.set(rule, (this.applications.get(rule) ?? 0) + 1);
    }
    for (const { rule, cause } of contradictionsOf(sentence, gold, derivation)) {
      if (!this.byRule.has(rule)) this.byRule.set(rule, []);
      this.byRule.get(rule)!.push({ id: sentence.id, cause });
    }
  }

  /** The worst rule first. */
  print(asJson: boolean): string[] {
    return [...this.byRule]
      .sort(([, a], [, b]) => b.length - a.length)
      .flatMap(([rule, contradictions]) => {
        const applications = this.applications.get(rule)!;
        const { grammar } = rule.span;
        if (asJson)
          return JSON.stringify({ grammar, rule: rule.name, applications, contradictions });
        return [
          `${rule.name} (${grammar}): ${contradictions.length} of ${applications} applications`,
          ...contradictions.map(({ id, cause }) => `  ${id}: ${cause}`),
        ];
      });
  }
}
