import type { Sentence } from '../../corpus/sentence';
import { StructureLimitError } from '../../unification/structure';
import type { Block, Branch, Filter, Phase, Program, Rule } from '../program';
import { applyRule } from './apply';
import { Budget, OverBudget } from './budget';
import { inputReading, keyOf, type Reading } from './reading';
import { matchesWhole } from './scan';

export interface Outcome {
  /** What the grammar made of the sentence; none if it was rejected or ran over the budget. */
  readonly readings: readonly Reading[];
  /** The name of the filter that took the last reading, or `over budget in` a rule. */
  readonly rejectedBy: string | null;
  readonly overBudget?: { readonly rule: string; readonly cause: string };
  /** The first of the readings, or else the last that there was. */
  readonly furthest: Reading;
}

/** Watches a run. Tracing, counting hits and `debug` are all built on this. */
export interface Listener {
  entered?(block: Block, readings: readonly Reading[]): void;
  left?(block: Block, readings: readonly Reading[]): void;
  filtered?(filter: Filter, reading: Reading, passed: boolean): void;
  tried?(rule: Rule, reading: Reading, results: readonly Reading[]): void;
}

export function runGrammar(program: Program, sentence: Sentence, listener?: Listener): Outcome {
  return new SentenceRun(inputReading(sentence, program), listener).outcome(program);
}

/** A reading within a phase, with how often each rule has applied on the way to it. */
interface Stage {
  readonly reading: Reading;
  readonly uses: readonly number[];
}

const NO_USES: readonly number[] = [];

class SentenceRun {
  private readonly budget = new Budget();
  private readonly committed: Reading[] = [];
  private furthest: Reading;
  private current: Filter | Rule | undefined;

  constructor(
    private readonly input: Reading,
    private readonly listener: Listener | undefined,
  ) {
    this.furthest = input;
  }

  outcome(program: Program): Outcome {
    try {
      const left = this.blocks(program.blocks, [this.input]);
      const readings = distinct([...left, ...this.committed]);
      const rejectedBy = readings.length > 0 ? null : this.current!.name;
      return { readings, rejectedBy, furthest: readings[0] ?? this.furthest };
    } catch (error) {
      if (!(error instanceof OverBudget || error instanceof StructureLimitError)) throw error;
      const overBudget = { rule: this.current!.name, cause: error.message };
      const rejectedBy = `over budget in ${overBudget.rule}`;
      return { readings: [], rejectedBy, overBudget, furthest: this.furthest };
    }
  }

  private blocks(blocks: readonly Block[], readings: readonly Reading[]): readonly Reading[] {
    for (const block of blocks) {
      if (readings.length === 0) break;
      this.furthest = readings[0]!;
      this.listener?.entered?.(block, readings);
      readings = this.block(block, readings);
      this.listener?.left?.(block, readings);
    }
    return readings;
  }

  private block(block: Block, readings: readonly Reading[]): readonly Reading[] {
    switch (block.kind) {
      case 'filter':
        return this.filter(block, readings);
      case 'phase':
        return this.phase(block, readings);
      case 'call':
        return this.blocks(block.blocks, readings);
      case 'branch':
        return this.branch(block, readings);
      case 'commit':
        this.committed.push(...readings);
        return [];
    }
  }

  private filter(filter: Filter, readings: readonly Reading[]): readonly Reading[] {
    this.current = filter;
    return readings.filter((reading) => {
      const passed = matchesWhole(filter.automaton, reading) === filter.keep;
      this.listener?.filtered?.(filter, reading, passed);
      return passed;
    });
  }

  private branch({ automaton, then, otherwise }: Branch, readings: readonly Reading[]) {
    const [matching, others]: [Reading[], Reading[]] = [[], []];
    for (const each of readings) (matchesWhole(automaton, each) ? matching : others).push(each);
    return distinct([...this.blocks(then, matching), ...this.blocks(otherwise, others)]);
  }

  /** Every result of a rule goes back to the top of the phase (Bojar 2002, §5.6.1–5.6.2). */
  private phase({ rules, anyOrder, keepsStages }: Phase, readings: readonly Reading[]) {
    let results: Reading[] = [];
    const stages = new Stages(readings);
    for (let stage = stages.take(); stage; stage = stages.take()) {
      const { reading, uses } = stage;
      let rewritten = false;
      for (let i = 0; i < rules.length && (anyOrder || !rewritten); i++) {
        const rule = (this.current = rules[i]!);
        const used = i < uses.length ? uses[i]! : 0;
        if (rule.limit && used >= rule.limit(this.input.items.length)) continue;
        const made = applyRule(rule, reading, this.budget);
        this.listener?.tried?.(rule, reading, made);
        if (made.length === 0) continue;
        rewritten = true;
        stages.add(made, rule.limit ? withUse(uses, i, rules.length) : uses);
        this.budget.checkReadings(stages.waiting + results.length);
      }
      if (rewritten && !keepsStages) continue;
      // Most phases make one reading of one, and a list that grows by `push` starts out long.
      if (results.length === 0) results = [reading];
      else results.push(reading);
    }
    return distinct(results);
  }
}

function withUse(uses: readonly number[], rule: number, rules: number): number[] {
  const after = uses.length > 0 ? uses.slice() : new Array<number>(rules).fill(0);
  after[rule]!++;
  return after;
}

/** The queue of a phase. Once the run has forked, a stage that two ways lead to is taken once. */
class Stages {
  private readonly queue: Stage[];
  private taken = 0;
  private seen: Set<string> | undefined;

  constructor(readings: readonly Reading[]) {
    this.queue = readings.map((reading) => ({ reading, uses: NO_USES }));
  }

  get waiting(): number {
    return this.queue.length - this.taken;
  }

  take(): Stage | undefined {
    return this.waiting > 0 ? this.queue[this.taken++] : undefined;
  }

  add(readings: readonly Reading[], uses: readonly number[]): void {
    if (this.waiting + readings.length > 1) this.seen ??= new Set();
    for (const reading of readings) {
      if (this.seen) {
        const key = `${keyOf(reading)} ${uses.join()}`;
        if (this.seen.has(key)) continue;
        this.seen.add(key);
      }
      this.queue.push({ reading, uses });
    }
  }
}

/** Of equal readings the first stays, and with it its history. */
function distinct(readings: readonly Reading[]): readonly Reading[] {
  if (readings.length < 2) return readings;
  const byKey = new Map<string, Reading>();
  for (const reading of readings) {
    const key = keyOf(reading);
    if (!byKey.has(key)) byKey.set(key, reading);
  }
  return [...byKey.values()];
}
