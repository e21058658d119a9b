import type { Structure } from '../../unification/structure';
import type { Rule } from '../program';
import type { Item } from '../sieves';
import type { Budget } from './budget';
import { Matcher, type Thread } from './match';
import { groupRange, type Reading } from './reading';
import { firstStart } from './scan';

const NONE: readonly Reading[] = [];

/** Every reading that one application of the rule makes of this one (Bojar 2002, §5.5.4). */
export function applyRule(
  rule: Rule,
  before: Reading,

  budget: Budget,
): readonly Reading[] {
  let from = nextStart(rule, before, 0);
  if (from < 0) return NONE;

  const results: Reading[] = [];
  for (; from >= 0; from = nextStart(rule, before, from + 1)) {
    const matcher = new Matcher(rule, before.items, from, budget);
    for (let match = matcher.next(); match; match = matcher.next()) {
      const items = replaced(rule, before, from, match);
      budget.spend(items.length);
      if (isSame(items, before.items)) continue;
      const application = { rule, before, from, to: match.position, trail: match.trail };
      results.push({ items, stock: before.stock, application });
      if (rule.firstEndOnly) break;
    }
    if (rule.firstStartOnly && results.length > 0) break;
  }
  return results;
}

function nextStart({ automaton, variables }: Rule, reading: Reading, from: number): number {
  return firstStart(automaton, reading, from, reading.items.length, variables);
}

function replaced(
  rule: Rule,
  { items: before, stock }: Reading,
  from: number,
  match: Thread,
): Item[] {
  const items = before.slice(0, from);
  const copy = (start: number, end: number) => {
    for (let i = start; i < end; i++) items.push(before[i]!);
  };
  const itemOf = (structure: Structure) => {
    for (let i = from; i < match.position; i++)
      if (before[i]!.structure === structure) return before[i]!;
    return stock.itemOf(structure);
  };
  for (const output of rule.replacement) {
    if (output.kind === 'copy') copy(...groupRange(match.trail, output.group));
    else if (output.kind === 'constant') items.push(itemOf(output.structure));
    else items.push(itemOf(match.values[output.variable]!));
  }
  copy(match.position, before.length);
  return items;
}

function isSame(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every(({ structure }, i) => structure === b[i]!.structure);
}
