// Matches a sequence of words. All ways are followed together, so no pattern takes exponential time.
import { passes, type Condition, type Searched } from './attributes';
import { NO_WORD, type Hit } from './query';

/** One way of matching, which has come as far as the word `at`. */
interface Way {
  readonly at: number;
  readonly nodes: readonly number[];
}

/** Takes each way over a part of the pattern. */
export type Step = (ways: readonly Way[], searched: Searched) => readonly Way[];

/** With a `node`, the word is noted as that one's. */
export function oneWord(condition: Condition, node?: number): Step {
  return (ways, searched) => {
    const further: Way[] = [];
    for (const { at, nodes } of ways) {
      if (at < searched.words.length && passes(condition, searched, at)) {
        further.push({ at: at + 1, nodes: node === undefined ? nodes : nodes.with(node, at) });
      }
    }
    return further;
  };
}

export const atStart: Step = (ways) => ways.filter(({ at }) => at === 0);
export const atEnd: Step = (ways, { words }) => ways.filter(({ at }) => at === words.length);

export function inOrder(steps: readonly Step[]): Step {
  return (ways, searched) => {
    for (const step of steps) if (ways.length > 0) ways = step(ways, searched);
    return ways;
  };
}

export function anyOf(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0]!;
  return (ways, searched) => notYetIn(new Set(), ...steps.map((step) => step(ways, searched)));
}

export function repeated(step: Step, min: number, max: number): Step {
  return (ways, searched) => {
    // More turns than words can only be empty ones, which change nothing.
    const due = Math.min(min, searched.words.length + 1);
    for (let turn = 0; turn < due; turn++) ways = step(ways, searched);
    const reached = new Set<number>();
    const all = notYetIn(reached, ways);
    for (let turn = min; turn < max && ways.length > 0; turn++) {
      ways = notYetIn(reached, step(ways, searched));
      all.push(...ways);
    }
    return all;
  };
}

/** Ways that have come equally far have the same future, so the first stands for all. */
function notYetIn(reached: Set<number>, ...lists: (readonly Way[])[]): Way[] {
  return lists.flat().filter(({ at }) => !reached.has(at) && reached.add(at));
}

/** Every stretch of words that matches is a hit, even inside another. */
export function finderOf(step: Step, nodeCount: number) {
  const unbound = Array<number>(nodeCount).fill(NO_WORD);
  return (searched: Searched, take: (hit: Hit) => void): void => {
    for (let from = 0; from < searched.words.length; from++) {
      const ways = step([{ at: from, nodes: unbound }], searched);
      for (const { at, nodes } of ways.length > 1 ? ways.toSorted((a, b) => a.at - b.at) : ways) {
        if (at > from) take({ from, to: at, nodes });
      }
    }
  };
}
