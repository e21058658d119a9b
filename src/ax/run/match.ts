import { finished, type Draft } from '../../unification/draft';
import type { Structure } from '../../unification/structure';
import { unifiable, unify } from '../../unification/unify';
import {
  NO_VARIABLE,
  variableBit,
  type Equation,
  type Rule,
  type State,
  type WordTest,
} from '../program';
import { propagate } from '../propagate';
import { passes, type Item } from '../sieves';
import type { Budget } from './budget';
import { latest, type Trail } from './reading';
import { isWorthTrying } from './scan';

/** One branch of the search. Its fields are replaced as it advances, never changed inside. */
export interface Thread {
  state: State;
  position: number;
  values: readonly Draft[];
  /** The bits of the input variables that were reset, and so owe their equations a new look. */
  stale: number;
  trail: Trail | undefined;
}

/** One word put to one test, for the trace. */
export interface Attempt {
  readonly position: number;
  readonly test: WordTest;
  readonly negated: boolean;
  /** The test's value at the time. */
  readonly expected: Structure;
  readonly succeeded: boolean;
  /** If the word fitted its variable: all the values afterwards, and any equation that failed. */
  readonly values?: readonly Structure[];
  readonly broken?: Equation;
}

/** Yields the matches of a rule from one position, by backtracking, in the order of preference. */
export class Matcher {
  private readonly pending: Thread[];

  constructor(
    private readonly rule: Rule,
    private readonly items: readonly Item[],
    position: number,
    private readonly budget: Budget,
    private readonly onAttempt?: (attempt: Attempt) => void,
  ) {
    const { automaton, initialValues: values } = rule;
    const state = automaton.start;
    this.pending = values ? [{ state, position, values, stale: 0, trail: undefined }] : [];
  }

  next(): Thread | undefined {
    for (let thread = this.pending.pop(); thread; thread = this.pending.pop()) {
      while (thread.state.step !== 'accept' && this.advance(thread)) {
        thread.state = thread.state.next!;
        this.budget.spend(1);
      }
      if (thread.state.step === 'accept') return thread;
    }
    return undefined;
  }

  private advance(thread: Thread): boolean {
    const { state, position, values, stale, trail } = thread;
    const { step, slot } = state;
    switch (step) {
      case 'word':
      case 'not': {
        if (position === this.items.length) return false;
        const fits = step === 'word' ? this.takes(thread) : this.avoids(thread);
        thread.position++;
        return fits;
      }
      case 'split':
        // A trace shows the hopeless attempts too.
        if (this.onAttempt ?? isWorthTrying(state.other!, this.items, position)) {
          this.pending.push({ state: state.other!, position, values, stale, trail });
        }
        return true;
      case 'open':
      case 'close':
      case 'enter':
        thread.trail = { step, slot, position, value: undefined, previous: trail };
        return true;
      case 'leave':
        return latest(trail, 'enter', slot)!.position < position;
      case 'start':
        return position === 0;
      default:
        return position === this.items.length;
    }
  }

  private avoids({ state, position, values }: Thread): boolean {
    const item = this.items[position]!;
    for (const test of state.tests) {
      if (!passes(test.sieve, item)) continue;
      const expected =
        test.variable === NO_VARIABLE ? test.structure : finished(values[test.variable]!);
      if (unifiable(expected, item.structure)) {
        this.onAttempt?.({ position, test, negated: true, expected, succeeded: false });
        return false;
      }
    }
    return true;
  }

  private takes(thread: Thread): boolean {
    const { state, position } = thread;
    const test = state.tests[0]!;
    const item = this.items[position]!;
    const isConstant = test.variable === NO_VARIABLE;
    const fits = passes(test.sieve, item);
    if (!this.onAttempt && (!fits || isConstant)) return fits;
    if (fits && !isConstant && this.isFree(test, thread)) {
      thread.trail = {
        step: 'bind',
        slot: test.variable,
        position,
        value: undefined,
        previous: thread.trail,
      };
      return true;
    }
    const expected = isConstant ? test.structure : finished(thread.values[test.variable]!);
    const value = fits && (isConstant ? expected : unify(expected, item.structure));
    if (value && !isConstant) return this.bind(thread, test, expected, value);
    this.onAttempt?.({ position, test, negated: false, expected, succeeded: Boolean(value) });
    return Boolean(value);
  }

  /** Whether binding the variable can have no consequence, so that the sieve has said it all. */
  private isFree({ variable }: WordTest, { stale }: Thread): boolean {
    const { isOutput, isShared } = this.rule.variables[variable]!;
    return !isOutput && !isShared && stale === 0 && !this.onAttempt;
  }

  /** The five steps of Bojar 2002, §5.5.3. */
  private bind(thread: Thread, test: WordTest, expected: Structure, value: Structure): boolean {
    const { variable } = test;
    const { position, trail } = thread;
    const { isOutput, isShared } = this.rule.variables[variable]!;
    const values = thread.values.slice();
    values[variable] = value;
    const broken = propagate(this.rule.equations, values, variableBit(variable) | thread.stale);
    const attempt = this.onAttempt && { position, test, negated: false, expected, broken };
    if (attempt) this.onAttempt({ ...attempt, succeeded: !broken, values: values.map(finished) });
    if (broken) return false;

    thread.trail = {
      step: 'bind',
      slot: variable,
      position,
      value: values[variable],
      previous: trail,
    };
    if (!isOutput) values[variable] = expected;
    thread.stale = isOutput || !isShared ? 0 : variableBit(variable);
    thread.values = values;
    return true;
  }
}
