import { Agenda } from './agenda';
import type { Estimate } from './estimate';
import type { Top } from './grammar';
import type { Join, Joins } from './joins';
import {
  fragmentsOf,
  joined,
  joinsOf,
  trivialStructures,
  whole,
  type Structure,
} from './structure';

/** A sentence of up to so many words is searched with no haste. */
const UNHURRIED = 15;
const UNLIMITED = 2 ** 30 - 1;

export interface Outcome {
  /** The best first. Empty only in the search without sharing. */
  readonly found: readonly Structure[];
  /** Each is one look at a pair of neighbouring structures, or one new structure. */
  readonly steps: number;
  readonly isOutOfBudget: boolean;
  /** No whole tree was found, so one was put together from pieces. */
  readonly isPartial?: boolean;
}

/** The structures over one stretch of words that have one top. */
interface Equals {
  /** The least penalty that was offered. */
  best: number;
  /** Those that were taken from the agenda, and are not beaten. */
  readonly taken: Structure[];
}

interface Stretch {
  readonly byTop: Map<Top, Equals>;
  /** The estimate, by the index of the top's candidate. */
  readonly toCome: Map<number, number>;
  /** How many structures were taken. */
  width: number;
  /** The least priority that was offered. */
  best: number;
  /** A structure of this priority or more is dropped. */
  limit: number;
}

/**
 * Best-first search over shared structures. Each is built once and offered to all its neighbours,
 * and of those with the same words and top, only the `count` best can be part of the `count` best
 * trees. Only the grammar's `width`, `margin` and `haste` make it inexact.
 */
export function search(
  joins: Joins,
  estimate: Estimate,
  count: number,
  margin = joins.grammar.settings.margin,
): Outcome {
  const { width, budget, fragment } = joins.grammar.settings;
  const { words, all } = joins.candidates;
  const { length } = words;
  const haste = Math.round(joins.grammar.settings.haste * Math.max(0, 1 - UNHURRIED / length));
  const agenda = new Agenda<Structure>();
  const stretches = new Array<Stretch | undefined>((length + 1) ** 2);
  const starting = Array.from({ length: length + 1 }, (): Structure[] => []);
  const ending = starting.map((): Structure[] => []);
  const found: Structure[] = [];
  let steps = 0;

  const stretchOf = (from: number, to: number): Stretch =>
    (stretches[from * (length + 1) + to] ??= {
      byTop: new Map(),
      toCome: new Map(),
      width: 0,
      best: UNLIMITED,
      limit: UNLIMITED,
    });

  function toCome(stretch: Stretch, from: number, to: number, top: Top): number {
    let amount = stretch.toCome.get(top.candidate);
    if (amount === undefined) {
      amount = estimate(from, to, top.candidate) + haste * (length - to + from);
      stretch.toCome.set(top.candidate, amount);
    }
    return amount;
  }

  function offer(stretch: Stretch, join: Join, left: Structure, right?: Structure) {
    const rest = toCome(stretch, left.from, (right ?? left).to, join.result);
    const penalty = left.penalty + (right?.penalty ?? 0) + join.penalty;
    if (penalty + rest >= stretch.limit) return;
    const equals = stretch.byTop.get(join.result);
    if (!equals) stretch.byTop.set(join.result, { best: penalty, taken: [] });
    else if (penalty < equals.best) equals.best = penalty;
    else if (count === 1 || equals.taken.length >= count) return;
    // Every analysis of a word gets its chance.
    if (right && penalty + rest < stretch.best) {
      stretch.best = penalty + rest;
      stretch.limit = Math.min(stretch.limit, stretch.best + margin + 1);
    }
    steps++;
    agenda.push(joined(join, left, right, rest));
  }

  /** Rules are tried only if the least that they could cost is within the limit. */
  function attach(left: Structure, right: Structure, head: Top, dependent: Top): boolean {
    const { below, bounds } = all[dependent.candidate]!;
    if (!below[head.candidate]) return false;
    const stretch = stretchOf(left.from, right.to);
    const room =
      stretch.limit - left.penalty - right.penalty - toCome(stretch, left.from, right.to, head);
    if (bounds[head.node.position]! >= room) return false;
    const ways = joins.below(head, dependent, room);
    for (const join of ways) offer(stretch, join, left, right);
    return ways.length > 0;
  }

  function combine(left: Structure, right: Structure) {
    steps++;
    const rightwards = attach(left, right, left.top, right.top);
    if (attach(left, right, right.top, left.top) || rightwards) return;
    const stretch = stretches[left.from * (length + 1) + right.to];
    if (stretch && left.penalty + right.penalty + fragment >= stretch.limit) return;
    for (const join of fragmentsOf(joins, left, right))
      offer(stretchOf(left.from, right.to), join, left, right);
  }

  const trivial = trivialStructures(joins);
  for (const each of trivial.flat()) {
    const stretch = stretchOf(each.from, each.to);
    stretch.byTop.set(each.top, { best: 0, taken: [] });
    agenda.push({ ...each, priority: toCome(stretch, each.from, each.to, each.top) });
  }

  while (found.length < count && steps < budget) {
    const next = agenda.pop();
    if (!next) break;
    const { from, to, top, hash, priority, penalty } = next;
    if (next.isWhole) {
      if (!found.some((each) => each.hash === hash && each.top.node === top.node)) found.push(next);
      continue;
    }
    const stretch = stretchOf(from, to);
    if (priority >= stretch.limit) continue;
    const { taken } = stretch.byTop.get(top)!;
    const asGood = taken.filter((each) => each.penalty <= penalty);
    if (asGood.length >= count || asGood.some((each) => each.hash === hash)) continue;
    if (to - from > 1 && ++stretch.width >= width * count) stretch.limit = priority;
    taken.push(next);
    starting[from]!.push(next);
    ending[to]!.push(next);
    if (to - from === length) agenda.push(whole(joins, next));
    for (const join of joins.over(top)) offer(stretch, join, next);
    for (const left of ending[from]!) combine(left, next);
    for (const right of starting[to]!) combine(next, right);
  }

  const isOutOfBudget = found.length < count && steps >= budget;
  const isPartial = found.length === 0;
  if (isPartial) {
    const pieces = ending.map((taken, to) => [...taken, ...(trivial[to - 1] ?? [])]);
    found.push(whole(joins, joinGreedily(joins, bestCover(joins, pieces))));
  }
  return { found: found.sort((a, b) => a.penalty - b.penalty), steps, isOutOfBudget, isPartial };
}

/** Of the structures that end at each place, the cheapest row of fragments. */
function bestCover({ grammar }: Joins, ending: readonly (readonly Structure[])[]): Structure[] {
  const best = [{ penalty: 0, row: [] as Structure[] }];
  for (const pieces of ending.slice(1)) {
    const sum = (piece: Structure) => best[piece.from]!.penalty + piece.penalty;
    const last = pieces.reduce((a, b) => (sum(b) < sum(a) ? b : a));
    best.push({
      penalty: sum(last) + grammar.settings.fragment,
      row: [...best[last.from]!.row, last],
    });
  }
  return best.at(-1)!.row;
}

/** Always takes the cheapest join, so it needs no budget. */
function joinGreedily(joins: Joins, row: Structure[]): Structure {
  while (row.length > 1) {
    let best = { at: 0, penalty: Infinity, structure: row[0]! };
    for (let at = 0; at + 1 < row.length; at++) {
      const [left, right] = [row[at]!, row[at + 1]!];
      for (const join of joinsOf(joins, left, right)) {
        if (join.penalty < best.penalty)
          best = { at, penalty: join.penalty, structure: joined(join, left, right) };
      }
    }
    row.splice(best.at, 2, best.structure);
  }
  return row[0]!;
}
