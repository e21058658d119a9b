import { ANY, type Structure } from '../../unification/structure';
import { NO_VARIABLE, type Automaton, type State, type Step, type WordTest } from '../program';
import type { Sieve, Sieves } from '../sieves';
import { allWithin, fewestWords, subpatterns, type Operand, type Pattern } from './pattern';

export const MAX_STATES = 10_000;
const OPENING_WORDS = 2;
/** These steps only note a position. */
const MARKS: readonly Step[] = ['open', 'close', 'enter'];

/** An upper bound, to refuse `(a{1000}){1000}` before building it. */
export function statesNeeded(pattern: Pattern): number {
  const inside = subpatterns(pattern).reduce((sum, part) => sum + statesNeeded(part) + 1, 1);
  if (pattern.kind !== 'repeat') return inside;
  return (inside + 1) * Math.max(1, Number.isFinite(pattern.max) ? pattern.max : pattern.min + 1);
}

/** The pattern, held to the whole reading. */
export function anchored(pattern: Pattern): Pattern {
  return { kind: 'sequence', parts: [pattern, { kind: 'end' }] };
}

export function buildAutomaton(
  pattern: Pattern,
  sieves: Sieves,
  values: readonly Structure[] = [],
): Automaton {
  let size = 0;
  const state = (step: Step, next?: State, tests: WordTest[] = [], slot = 0): State => ({
    id: size++,
    step,
    tests,
    slot,
    gate: step === 'word' ? tests[0]!.sieve : MARKS.includes(step) ? next!.gate : undefined,
    next,
    other: undefined,
  });
  const split = (next?: State, other?: State) => Object.assign(state('split', next), { other });

  const testOf = ({ value, text, isStated }: Operand): WordTest => {
    const structure = typeof value === 'number' ? (values[value] ?? ANY) : value;
    const variable = typeof value === 'number' ? value : NO_VARIABLE;
    return { structure, sieve: sieves.sieveOf([structure], isStated), variable, text };
  };

  /** The state from which `part` is matched and then `next`. */
  function build(part: Pattern, next: State): State {
    switch (part.kind) {
      case 'word':
      case 'not':
        return state(part.kind, next, part.operands.map(testOf));
      case 'start':
      case 'end':
        return state(part.kind, next);
      case 'sequence':
        return part.parts.reduceRight((after, each) => build(each, after), next);
      case 'choice':
        return part.parts.map((each) => build(each, next)).reduceRight((b, a) => split(a, b));
      case 'group':
        return state(
          'open',
          build(part.body, state('close', next, [], part.group)),
          [],
          part.group,
        );
      case 'repeat':
        return repeat(part, next);
    }
  }

  function repeat({ body, min, max, shortestFirst }: Pattern & { kind: 'repeat' }, exit: State) {
    const choose = (fork: State, turn: State) =>
      Object.assign(
        fork,
        shortestFirst ? { next: exit, other: turn } : { next: turn, other: exit },
      );
    let start = exit;
    if (max === Infinity) {
      start = split();
      const turn =
        fewestWords(body) > 0
          ? build(body, start)
          : state('enter', build(body, state('leave', start, [], start.id)), [], start.id);
      choose(start, turn);
    } else {
      for (let i = min; i < max; i++) start = choose(split(), build(body, start));
    }
    for (let i = 0; i < min; i++) start = build(body, start);
    return start;
  }

  /** The words that always follow each other, with undefined wherever anything else may stand. */
  function outline(part: Pattern): (Sieve | undefined)[] {
    if (part.kind === 'word') return [testOf(part.operands[0]!).sieve];
    return part.kind === 'sequence' || part.kind === 'group'
      ? subpatterns(part).flatMap(outline)
      : [undefined];
  }

  const runs: Sieve[][] = [[]];
  for (const sieve of outline(pattern)) {
    if (sieve === undefined) runs.push([]);
    else runs.at(-1)!.push(sieve);
  }
  const start = build(pattern, state('accept'));
  const sieveOf = (structures: readonly Structure[]) => sieves.sieveOf([...new Set(structures)]);
  return {
    start,
    size,
    runs: runs
      .slice(1)
      .filter(({ length }) => length > 0)
      .sort((a, b) => b.length - a.length),
    opening: openingOf([start], OPENING_WORDS).map(sieveOf),
    isAnchored: allWithin(pattern).some(({ kind }) => kind === 'start'),
  };
}

/** What each of the next words can be after these states, anywhere but at the reading's start. */
function openingOf(states: readonly State[], words: number): Structure[][] {
  if (words === 0) return [];
  const taking: State[] = [];
  const reached = new Set(states);
  for (const state of reached) {
    const { step, next, other } = state;
    if (step === 'accept') return [];
    if (step === 'word' || step === 'not') taking.push(state);
    else if (step !== 'start') for (const after of [next, other]) if (after) reached.add(after);
  }
  const first = taking.map(({ step, tests }) => (step === 'word' ? tests[0]!.structure : ANY));
  return [
    first,
    ...openingOf(
      taking.map(({ next }) => next!),
      words - 1,
    ),
  ];
}
