import { combine, fitting, type Phrase } from '../tables/phrase';
import { EDGE, type Context, type Rule, type Tables } from './tables';

/** How many symbols a context sees to either side. */
const MAX_REACH = 40;
const MAX_PRINTED_SYMBOLS = 12;

interface Pile {
  readonly top: Phrase;
  readonly rest: Pile | undefined;
}

export interface State {
  readonly stack: Pile | undefined;
  /** Priority symbols that a discontinuous rule stepped over. They are read again first. */
  readonly aside: readonly Phrase[];
  /** The next word to read. */
  readonly next: number;
  /** The state before, and the rule that led here; no rule if a symbol was read. */
  readonly previous?: State;
  readonly rule?: Rule;
}

export const START: State = { stack: undefined, aside: [], next: 0 };

/** From the bottom up. */
export function stackOf({ stack }: State): Phrase[] {
  const phrases = [];
  for (let pile = stack; pile; pile = pile.rest) phrases.push(pile.top);
  return phrases.reverse();
}

/** The symbols nearest to the top. */
export function printStack(phrases: readonly Phrase[]): string {
  const symbols = phrases.slice(-MAX_PRINTED_SYMBOLS).map(({ symbol }) => symbol);
  return (phrases.length > symbols.length ? '… ' : '') + symbols.join(' ');
}

/** The states that led to this one, without the start. */
export function historyOf(last: State): State[] {
  const states = [];
  for (let state = last; state.previous; state = state.previous) states.push(state);
  return states.reverse();
}

/** Pala's algorithm (§4) on one sentence. */
export class Automaton {
  constructor(
    readonly tables: Tables,
    /** Each word under each of its symbols. */
    readonly words: readonly (readonly Phrase[])[],
  ) {}

  /** Pala's single pass: always the first move. */
  run(from = START): State {
    let state = from;
    for (let [next] = this.moves(state, 1); next; [next] = this.moves(state, 1)) state = next;
    return state;
  }

  isComplete({ stack }: State): boolean {
    return stack !== undefined && !stack.rest && this.tables.finals.has(stack.top.symbol);
  }

  /** The states one move away: by each rule that applies, in order, and then by reading. */
  moves(state: State, limit = Infinity): State[] {
    const { stack, aside, next } = state;
    const moves: State[] = [];
    for (const rule of stack ? this.tables.endingIn(stack.top.symbol) : []) {
      const place = this.placeOf(rule, state);
      const top = place && combine(rule, place.phrases);
      if (!top || isCircular(top) || this.unmetContext(rule, state, top, place.rest)) continue;
      const waiting = rule.table === 'T2C' ? [stack!.rest!.top, ...aside] : aside;
      moves.push({ stack: { top, rest: place.rest }, aside: waiting, next, previous: state, rule });
      if (moves.length >= limit) return moves;
    }
    const after = aside.length > 0 ? { aside: aside.slice(1), next } : { aside, next: next + 1 };
    for (const top of this.ahead(state, 0) ?? []) {
      moves.push({ stack: { top, rest: stack }, ...after, previous: state, rule: undefined });
    }
    return moves;
  }

  /** The phrases that the rule would take from the stack, and what would lie under the result. */
  placeOf({ table }: Rule, { stack }: State) {
    const { top, rest: second } = stack!;
    if (table === 'T2B' || table === 'T3B') return { phrases: [top], rest: second };
    if (!second) return undefined;
    if (table !== 'T2C') return { phrases: [second.top, top], rest: second.rest };
    const third = second.rest;
    const hasPriority = ({ symbol }: Phrase) => this.tables.priority.has(symbol);
    if (!third || !hasPriority(second.top) || hasPriority(top) || hasPriority(third.top)) {
      return undefined;
    }
    return { phrases: [third.top, top], rest: third.rest };
  }

  unmetContext(rule: Rule, state: State, made: Phrase, under: Pile | undefined) {
    const below = (distance: number) => {
      let pile = under;
      for (let i = 0; i < distance; i++) pile = pile?.rest;
      return pile && [pile.top];
    };
    const ahead = (distance: number) => this.ahead(state, distance);
    return rule.contexts.find(
      ({ stack, input, isRequired }) =>
        (matches(stack, below, made) && matches(input, ahead, made)) !== isRequired,
    );
  }

  private ahead({ aside, next }: State, distance: number): readonly Phrase[] | undefined {
    return distance < aside.length
      ? [aside[distance]!]
      : this.words[next + distance - aside.length];
  }
}

/** Rules of one member may follow each other, but not back to a symbol that the phrase has had. */
function isCircular(made: Phrase): boolean {
  for (let phrase = made; phrase.parts.length === 1; phrase = phrase.parts[0]!) {
    if (phrase.parts[0]!.symbol === made.symbol) return true;
  }
  return false;
}

/** Follows all the ways through the pattern at once, so that no pattern is slow. */
function matches(
  pattern: Context['input'],
  at: (distance: number) => readonly Phrase[] | undefined,
  head: Phrase,
): boolean {
  let reached = [0];
  for (const member of pattern) {
    if (member === EDGE) return reached.some((distance) => !at(distance));
    const fits = (distance: number) =>
      distance < MAX_REACH &&
      at(distance)?.some((phrase) => fitting(member, phrase, head.candidates).length > 0);
    const further: number[] = [];
    const reach = (distance: number) => {
      if (distance > (further.at(-1) ?? -1)) further.push(distance);
    };
    for (let distance of reached) {
      if (member.repeat === '*' && distance <= (further.at(-1) ?? -1)) continue;
      if (member.repeat) reach(distance);
      if (member.repeat === '*') while (fits(distance)) reach(++distance);
      else if (fits(distance)) reach(distance + 1);
    }
    if (further.length === 0) return false;
    reached = further;
  }
  return true;
}
