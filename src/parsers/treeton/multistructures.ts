import { Agenda } from './agenda';
import type { Joins } from './joins';
import type { Outcome } from './search';
import { joined, joinsOf, trivialStructures, whole, type Structure } from './structure';

interface Multistructure {
  /** In the order of the words. A word that no rule has touched offers all its analyses. */
  readonly row: readonly (readonly Structure[])[];
  readonly priority: number;
}

/**
 * The search as the paper gives it, which shares nothing: a state is a whole row of structures,
 * so the same phrase is built again in every branch. It is exact and exponential. Tests check the
 * real search against it, and the benchmark measures what sharing saves.
 */
export function searchMultistructures(joins: Joins, estimates: boolean): Outcome {
  const todo = new Agenda<Multistructure>();
  const done = new Set<string>();
  let steps = 0;

  /** Each top has yet to go below another, save the one that is the root. */
  function toCome(row: Multistructure['row']): number {
    if (!estimates || row[0]![0]!.isWhole) return 0;
    const tops = row.map(([first]) => first!.top.node.position);
    let [sum, asRoot] = [0, Infinity];
    for (const position of tops) {
      const own = ofWords[position]!;
      let least = joins.grammar.settings.fragment;
      for (const { bounds } of own) for (const head of tops) least = Math.min(least, bounds[head]!);
      sum += least;
      for (const { rootBound } of own) asRoot = Math.min(asRoot, rootBound - least);
    }
    return sum + asRoot;
  }

  function add(row: Multistructure['row']) {
    steps++;
    const penalty = row.reduce((sum, [first]) => sum + first!.penalty, 0);
    todo.push({ row, priority: penalty + toCome(row) });
  }

  const { words, all } = joins.candidates;
  const ofWords = words.map((_, at) => all.filter(({ node }) => node.position === at));
  add(trivialStructures(joins));
  for (let next; steps < joins.grammar.settings.budget && (next = todo.pop());) {
    const { row } = next;
    if (row[0]![0]!.isWhole) return { found: row[0]!, steps, isOutOfBudget: false };
    const key = row.map(([first]) => `${first!.top.id} ${first!.hash}`).join();
    if (done.has(key)) continue;
    done.add(key);
    row.forEach((options, at) => {
      for (const left of options) {
        if (row.length === 1) add([[whole(joins, left)]]);
        for (const join of joins.over(left.top)) add(row.with(at, [joined(join, left)]));
        for (const right of row[at + 1] ?? []) {
          steps++;
          for (const join of joinsOf(joins, left, right))
            add(row.toSpliced(at, 2, [joined(join, left, right)]));
        }
      }
    });
  }
  return { found: [], steps, isOutOfBudget: true };
}
