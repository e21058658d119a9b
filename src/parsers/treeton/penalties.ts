import { FALSE, TRUE, UNIT, type Grammar, type Match, type Penalty, type Rule } from './grammar';
import { countBetween } from './nodes';

export const printPenalty = (amount: number) => String(amount / UNIT);

export function mayApply({ constraints }: Rule, match: Match): boolean {
  for (const { holds } of constraints) if (holds(match) === FALSE) return false;
  return true;
}

/** Where the match is not wholly known, this and the sums below are the least that it can be. */
export function amountOf(
  { amount, per, condition }: Penalty,
  { link }: Rule,
  match: Match,
): number {
  if (condition && condition(match) !== TRUE) return 0;
  if (!per) return amount;
  const [head, dependent] = [match.nodes[link!.head], match.nodes[link!.dependent]];
  return head && dependent ? amount * countBetween(head, dependent, per) : 0;
}

export function rulePenalty(rule: Rule, match: Match): number {
  let sum = 0;
  for (const penalty of rule.penalties) sum += amountOf(penalty, rule, match);
  return sum;
}

export function lengthPenalty({ settings }: Grammar, { link }: Rule, { nodes }: Match): number {
  if (!link) return 0;
  const [head, dependent] = [nodes[link.head], nodes[link.dependent]];
  if (!head || !dependent) return 0;
  return settings.length * (Math.abs(head.position - dependent.position) - 1);
}

export function repeatPenalty({ repeats }: Grammar, { link }: Rule, { tops }: Match): number {
  const repeat = link && repeats.get(link.relation);
  return repeat && tops[link.head]?.facts.includes(repeat.fact) ? repeat.amount : 0;
}
