import { START, type Automaton, type State } from './automaton';

/** Moves beyond the single pass: to find a first parse, and to find the others. */
const MOVES_FOR_FIRST = 1_000;
const MOVES_FOR_ALL = 20_000;

interface Found {
  readonly state: State;
  /** How often it left the move that the single pass would make. */
  readonly detours: number;
}

/**
 * Every complete parse, by the fewest detours and then by the latest, so the single pass is first.
 * Returns whether it has tried everything.
 */
export function* completeParses(automaton: Automaton, single: State): Generator<Found, boolean> {
  let budget = MOVES_FOR_FIRST;
  if (automaton.isComplete(single)) {
    budget = MOVES_FOR_ALL;
    yield { state: single, detours: 0 };
  }
  let moves = 0;
  let runs = [{ from: START, to: single }];
  for (let detours = 1; runs.length > 0; detours++) {
    const later: typeof runs = [];
    for (const { from, to } of runs) {
      for (let fork = to.previous; fork && fork !== from.previous; fork = fork.previous) {
        if (++moves > budget) return false;
        for (const other of automaton.moves(fork).slice(1)) {
          const state = automaton.run(other);
          for (let step = state; step !== fork; step = step.previous!) moves++;
          later.push({ from: other, to: state });
          if (automaton.isComplete(state)) {
            budget = MOVES_FOR_ALL;
            yield { state, detours };
          }
          if (moves > budget) return false;
        }
      }
    }
    runs = later;
  }
  return true;
}
