import type { Path, Structure } from '../unification/structure';
import type { Sieve, Sieves } from './sieves';

/** A compiled grammar: what `compileGrammar` makes and `runGrammar` runs. */
export interface Program {
  readonly blocks: readonly Block[];
  readonly sieves: Sieves;
}

export type Block = Filter | Phase | Branch | Call | { readonly kind: 'commit' };

/** A stretch of a grammar's text. */
export interface Span {
  readonly grammar: string;
  readonly from: number;
  readonly to: number;
}

interface Named {
  /** As written, or `line 12`. */
  readonly name: string;
  readonly span: Span;
  readonly debug: boolean;
}

export interface Filter extends Named {
  readonly kind: 'filter';
  /** Whether the readings that match are the ones that stay. */
  readonly keep: boolean;
  readonly automaton: Automaton;
}

export interface Phase {
  readonly kind: 'phase';
  readonly rules: readonly Rule[];
  /** `nondetorder`: every rule is tried, not only the first that applies. */
  readonly anyOrder: boolean;
  /** `nondetphase`: a reading is a result even if a rule rewrote it. */
  readonly keepsStages: boolean;
}

export interface Branch {
  readonly kind: 'branch';
  readonly name: string;
  readonly automaton: Automaton;
  readonly then: readonly Block[];
  readonly otherwise: readonly Block[];
}

/** A procedure, or the blocks of a grammar that is used, at the place where they run. */
export interface Call {
  readonly kind: 'call';
  readonly name: string;
  readonly blocks: readonly Block[];
}

export interface Rule extends Named {
  readonly kind: 'rule';
  readonly automaton: Automaton;
  readonly variables: readonly Variable[];
  /** The variables' values once the constraints hold; null if they never can. */
  readonly initialValues: readonly Structure[] | null;
  readonly equations: readonly Equation[];
  readonly replacement: readonly Output[];
  readonly links: readonly Link[];
  readonly firstStartOnly: boolean;
  readonly firstEndOnly: boolean;
  /** How often it may apply along one reading's history, in a sentence of so many words. */
  readonly limit: ((words: number) => number) | undefined;
}

export interface Variable {
  readonly name: string;
  /** Stands in the replacement, and so keeps the word bound to it. */
  readonly isOutput: boolean;
  /** Stands in an equation, so that binding it has consequences. */
  readonly isShared: boolean;
}

export interface Side {
  readonly variable: number;
  readonly path: Path;
}

/** Between two variables. One with a constant holds for good once `initialValues` obey it. */
export interface Equation {
  readonly left: Side;
  readonly right: Side;
  /** The `variableBit`s of both sides. */
  readonly mask: number;
  readonly span: Span;
}

/** Two variables may share a bit, which costs a needless check and nothing else. */
export const variableBit = (variable: number): number => 1 << (variable % 30);

export type Output =
  | { readonly kind: 'constant'; readonly structure: Structure }
  | { readonly kind: 'copy'; readonly group: number }
  | {
      readonly kind: 'variable';
      readonly variable: number;
      /** The variables that it shares its form with, itself first: the word that it stands for. */
      readonly namesakes: readonly number[];
    };

/** The words that a variable was bound to, or that a group matched. */
export interface Target {
  readonly kind: 'variable' | 'group';
  readonly index: number;
}

/** `relation(head, dependent)` */
export interface Link {
  readonly relation: string;
  readonly head: Target;
  readonly dependent: Target;
}

export const NO_VARIABLE = -1;

export interface WordTest {
  /** A constant, or the variable's initial value. */
  readonly structure: Structure;
  readonly sieve: Sieve;
  readonly variable: number;
  /** As the pattern has it. */
  readonly text: string;
}

/** A pattern as a graph of states, after Thompson. */
export interface Automaton {
  readonly start: State;
  readonly size: number;
  /** Runs of words that every match has, unless they are its opening. */
  readonly runs: readonly (readonly Sieve[])[];
  /** What the first words of a match can be, as far as it must have any. */
  readonly opening: readonly Sieve[];
  /** Whether it has a `^`, so that `opening` does not hold at the start of the reading. */
  readonly isAnchored: boolean;
}

/**
 * - `word`, `not`: take a word that passes the one test, or none of the tests.
 * - `split`: go on to `next`, and failing that to `other`.
 * - `open`, `close`: the edges of group `slot`.
 * - `enter`, `leave`: the edges of one turn of loop `slot`, which must take a word in between.
 * - `start`, `end`: the edges of the reading.
 */
export interface State {
  readonly id: number;
  readonly step: Step;
  readonly tests: readonly WordTest[];
  readonly slot: number;
  /** The first word from here on must pass it, if there is only one way to that word. */
  readonly gate: Sieve | undefined;
  next: State | undefined;
  other: State | undefined;
}

export type Step =
  'word' | 'not' | 'split' | 'open' | 'close' | 'enter' | 'leave' | 'start' | 'end' | 'accept';

/** Every filter and rule, in the order of running, each once. */
export function partsOf(blocks: readonly Block[]): (Filter | Rule)[] {
  const seen = new Set<Block>();
  const visit = (block: Block): readonly (Filter | Rule)[] => {
    if (seen.has(block)) return [];
    seen.add(block);
    switch (block.kind) {
      case 'filter':
        return [block];
      case 'phase':
        return block.rules;
      case 'branch':
        return [...block.then, ...block.otherwise].flatMap(visit);
      case 'call':
        return block.blocks.flatMap(visit);
      case 'commit':
        return [];
    }
  };
  return blocks.flatMap(visit);
}
