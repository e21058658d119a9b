import { finished } from '../../unification/draft';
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
      results.push({ items, sieves: before.sieves, application });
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
  { items: before, sieves }: Reading,
  from: number,
  match: Thread,
): Item[] {
  const made: Item[] = [];
  for (const output of rule.replacement) {
    if (output.kind === 'copy') {
      const range = groupRange(match.trail, output.group);
      for (let i = range[0]; i < range[1]; i++) made.push(before[i]!);
    } else {
      const structure =
        output.kind === 'constant' ? output.structure : finished(match.values[output.variable]!);
      made.push(itemAmong(before, from, match.position, structure) ?? sieves.itemOf(structure));
    }
  }
  const shift = from + made.length - match.position;
  const items = new Array<Item>(before.length + shift);
  for (let i = 0; i < items.length; i++) {
    items[i] =
      i < from ? before[i]! : i < from + made.length ? made[i - from]! : before[i - shift]!;
  }
  return items;
}

function itemAmong(items: readonly Item[], from: number, to: number, structure: Structure) {
  for (let i = from; i < to; i++) if (items[i]!.structure === structure) return items[i];
  return undefined;
}

function isSame(a: readonly Item[], b: readonly Item[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i]!.structure !== b[i]!.structure) return false;
  return true;
}
