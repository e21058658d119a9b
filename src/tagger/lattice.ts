import type { Candidate } from './analyser';
import { Prospect, type Site } from './cues';
import { BLANK, keyOf, remember, type Memory } from './memory';

/** Weights in a table whose length is a power of two, and what 1 in it adds to the log odds. */
export interface Weights {
  readonly table: Float32Array | Int8Array;
  readonly unit: number;
}

/** All the paths up to a word that leave one memory. */
export interface State {
  readonly memory: Memory;
  readonly steps: Step[];
  /** The odds of all paths to it, as a share of those of the likeliest step at this word. */
  odds: number;
  /** The chance that the right path goes through it. */
  chance: number;
}

/** The choice of one candidate. */
export interface Step {
  readonly from: State;
  readonly prospect: Prospect;
  readonly candidate: number;
  readonly score: number;
  odds: number;
  chance: number;
}

/** How many states are kept at a word, and how far in log odds a step may be behind the best. */
interface Beam {
  readonly states: number;
  readonly lag: number;
}
const IN_TAGGING: Beam = { states: 8, lag: 8 };
const IN_TRAINING: Beam = { states: 14, lag: 9 };
/** By how much, in training, the right case should win. */
const MARGIN = 2.5;

/**
 * For each word, the likely states after it, and the chance of each step to them. In training,
 * `right` has the right candidates, whose path is kept however unlikely it is, in the first states.
 */
export function latticeOf(
  sites: readonly Site[],
  weights: Weights,
  right?: readonly number[],
): State[][] {
  const beam = right ? IN_TRAINING : IN_TAGGING;
  let states: State[] = [{ memory: BLANK, steps: [], odds: 1, chance: 0 }];
  const lattice = sites.map((site, place) => {
    const due = right?.[place];
    const steps = stepsFrom(states, site, weights, beam, due);
    const top = steps.reduce((best, { score }) => Math.max(best, score), -Infinity);
    const [clause, next] = [site.around.clause, sites[place + 1]?.around.clause];

    const byMemory = new Map<number, State>();
    let rightState: State | undefined;
    for (const step of steps) {
      const isRight = step.candidate === due && step.from === states[0];
      if (step.score < top - beam.lag && !isRight) continue;
      const { tag } = site.form.candidates[step.candidate]!;
      const memory = remember(step.from.memory, tag, place, clause, next);
      const key = keyOf(memory);
      let state = byMemory.get(key);
      if (!state) byMemory.set(key, (state = { memory, steps: [], odds: 0, chance: 0 }));
      step.odds = Math.exp(Math.max(step.score - top, -50));
      state.odds += step.odds;
      state.steps.push(step);
      if (isRight) rightState = state;
    }
    states = [...byMemory.values()].sort((a, b) => b.odds - a.odds).slice(0, beam.states);
    if (rightState) states = [rightState, ...states.filter((state) => state !== rightState)];
    return states;
  });
  spreadChances(lattice);
  return lattice;
}

function stepsFrom(
  states: readonly State[],
  site: Site,
  weights: Weights,
  beam: Beam,
  due?: number,
): Step[] {
  const { candidates } = site.form;
  const own = candidates.map((each) => {
    if (candidates.length === 1) return 0;
    const isWrong = due !== undefined && each.tag.kindAndCase !== candidates[due]!.tag.kindAndCase;
    return ownScore(site, each, weights) + (isWrong ? MARGIN : 0);
  });
  const hopeless = Math.max(...own) - beam.lag - 2;
  const steps: Step[] = [];
  for (const from of states) {
    const [start, prospect] = [Math.log(from.odds), new Prospect(site, from.memory)];
    for (let candidate = 0; candidate < own.length; candidate++) {
      if (own[candidate]! < hopeless && candidate !== due) continue;
      const { tag } = candidates[candidate]!;
      const score =
        start +
        own[candidate]! +
        scoreOf(prospect.coarse, tag.kindAndCase, weights) +
        scoreOf(prospect.cuesOf(tag), 0, weights);
      steps.push({ from, prospect, candidate, score, odds: 0, chance: 0 });
    }
  }
  return steps;
}

function ownScore(site: Site, candidate: Candidate, weights: Weights): number {
  return (
    scoreOf(site.fine, candidate.tag.inflection, weights) +
    scoreOf(site.coarse, candidate.tag.kindAndCase, weights) +
    scoreOf(site.cuesOf(candidate), 0, weights)
  );
}

function scoreOf(circumstances: readonly number[], view: number, { table, unit }: Weights): number {
  const mask = table.length - 1;
  let score = 0;
  for (const circumstance of circumstances) score += table[(circumstance + view) & mask]!;
  return score * unit;
}

/** Backwards from the end: a state shares its chance out among the steps to it, by their odds. */
function spreadChances(lattice: readonly State[][]): void {
  const last = lattice.at(-1) ?? [];
  const total = last.reduce((sum, { odds }) => sum + odds, 0);
  for (const state of last) state.chance = state.odds / total;
  for (const states of lattice.toReversed()) {
    for (const { steps, chance, odds } of states) {
      for (const step of steps) {
        step.chance = (chance * step.odds) / odds;
        step.from.chance += step.chance;
      }
    }
  }
}

/** The chance of each of a word's candidates. */
export function chancesOf(states: readonly State[], candidates: readonly Candidate[]): number[] {
  const chances = candidates.map(() => 0);
  for (const { steps } of states) for (const step of steps) chances[step.candidate]! += step.chance;
  return chances;
}
