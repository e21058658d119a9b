import { NO_VARIABLE, type Automaton, type State, type Variable } from '../program';
import { passes, type Item, type Sieve } from '../sieves';
import type { Reading } from './reading';

// One table serves every scan: a cell holds the number of the last scan that visited it.
let visits = new Float64Array(4096);
let scans = 0;
const states: State[] = [];
const positions: number[] = [];

/** Whether the reading matches a filter's anchored pattern. */
export function matchesWhole(automaton: Automaton, reading: Reading): boolean {
  return firstStart(automaton, reading, 0, 0) === 0;
}

/**
 * The first position from `from` to `last` where the pattern matches, or -1.
 *
 * No state is visited twice at one position, so the time is linear in the reading. Each word is
 * tested alone: that is all there is to a filter, and it spares a rule most of its backtracking.
 */
export function firstStart(
  automaton: Automaton,
  { items }: Reading,
  from: number,
  last: number,
  variables: readonly Variable[] = [],
): number {
  const { runs, opening, isAnchored } = automaton;
  for (let i = 0; i < runs.length; i++) if (!hasRun(items, from, runs[i]!)) return -1;
  beginScan(automaton, items);
  if (isAnchored && from === 0 && endOfMatch(automaton, items, from++, variables) >= 0) return 0;
  last = Math.min(last, items.length - opening.length);
  for (let start = from; start <= last; start++) {
    if (opening.length > 0 && !passes(opening[0]!, items[start]!)) continue;
    if (opening.length > 1 && !passes(opening[1]!, items[start + 1]!)) continue;
    if (endOfMatch(automaton, items, start, variables) >= 0) return start;
  }
  return -1;
}

function hasRun(items: readonly Item[], from: number, run: readonly Sieve[]): boolean {
  for (let start = from; start + run.length <= items.length; start++) {
    let found = 0;
    while (found < run.length && passes(run[found]!, items[start + found]!)) found++;
    if (found === run.length) return true;
  }
  return false;
}

/** False if the state is sure to fail here, so that a search need not come back to it. */
export function isWorthTrying({ gate }: State, items: readonly Item[], position: number): boolean {
  return gate === undefined || (position < items.length && passes(gate, items[position]!));
}

/** Each match of some words as [from, to], from the left and with no overlap. */
export function matchesIn(automaton: Automaton, reading: Reading): [number, number][] {
  const { items } = reading;
  const matches: [number, number][] = [];
  for (let position = 0; position < items.length;) {
    const from = firstStart(automaton, reading, position, items.length - 1);
    if (from < 0) break;
    beginScan(automaton, items);
    const to = endOfMatch(automaton, items, from, []);
    if (to > from) matches.push([from, to]);
    position = Math.max(to, from + 1);
  }
  return matches;
}

function beginScan({ size }: Automaton, items: readonly Item[]): void {
  if (visits.length < size * (items.length + 1)) {
    visits = new Float64Array(2 * size * (items.length + 1));
  }
  scans++;
}

/** Where the preferred match from this position ends, or -1. */
function endOfMatch(
  { start, size }: Automaton,
  items: readonly Item[],
  position: number,
  variables: readonly Variable[],
): number {
  let pending = 0;
  let state: State | undefined = start;
  while (state || pending > 0) {
    if (!state) {
      state = states[--pending]!;
      position = positions[pending]!;
    }
    const cell: number = position * size + state.id;
    let goesOn: boolean = visits[cell] !== scans;
    visits[cell] = scans;
    if (goesOn) {
      switch (state.step) {
        case 'word':
          goesOn = position < items.length && passes(state.gate!, items[position++]!);
          break;
        case 'not':
          goesOn = position < items.length && !excludes(state, items[position++]!, variables);
          break;
        case 'split':
          if (!isWorthTrying(state.other!, items, position)) break;
          states[pending] = state.other!;
          positions[pending++] = position;
          break;
        case 'start':
          goesOn = position === 0;
          break;
        case 'end':
          goesOn = position === items.length;
          break;
        case 'accept':
          return position;
      }
    }
    state = goesOn ? state.next : undefined;
  }
  return -1;
}

/** A variable that binding may yet narrow excludes nothing for certain. */
function excludes({ tests }: State, item: Item, variables: readonly Variable[]): boolean {
  for (const test of tests) {
    const variable = test.variable === NO_VARIABLE ? undefined : variables[test.variable];
    if (!variable?.isShared && !variable?.isOutput && passes(test.sieve, item)) return true;
  }
  return false;
}
