import type { Span } from '../../ax/program';
import type { Node, Template } from './nodes';

/** Penalties are whole hundredths, so that equal sums are equal. */
export const UNIT = 100;

/** Something that a rule asks about a node's dependents, as in `B has left punct`. */
export interface Fact {
  readonly relations: ReadonlySet<string>;
  /** -1 for a dependent on the left, 1 on the right, 0 for either. */
  readonly side: number;
  readonly template?: Template;
}

/** All that a rule can see of a structure. Structures with the same top are interchangeable. */
export interface Top {
  readonly id: number;
  readonly node: Node;
  /** The node's index among the sentence's candidates; -1 for a null that is never a top. */
  readonly candidate: number;
  /** Indexes of the grammar's `facts` that hold, in order. */
  readonly facts: readonly number[];
  /** The dependents that a given arc of some rule could match. */
  readonly kept: readonly Kept[];
  /** By named condition, once it is known. */
  readonly truths: (number | undefined)[];
}

export interface Kept {
  readonly relation: string;
  readonly top: Top;
  /** -1 or 1 while it is the outermost dependent on that side, and then 0. */
  readonly edge: number;
}

/** A rule's given nodes, by variable. The estimate knows only some nodes, and no tops. */
export interface Match {
  readonly nodes: readonly (Node | undefined)[];
  readonly tops: readonly (Top | undefined)[];
  /** Whether a node that has no top yet could come to have the fact. */
  readonly mayHave?: (node: Node, fact: number) => boolean;
}

/** Kleene's logic: `FALSE`, `MAYBE` or `TRUE`. */
export type Condition = (match: Match) => number;
export const FALSE = 0;
export const MAYBE = 1;
export const TRUE = 2;

export interface Assignment {
  /** Undefined for all of them. */
  readonly attribute?: number;
  /** A variable, with its attribute unless all are copied; or else the values. */
  readonly source: { variable: number; attribute?: number } | readonly string[];
}

export interface Pattern {
  readonly name: string;
  /** Undefined for a derived node. */
  readonly variable?: number;
  readonly template?: Template;
  readonly assignments: readonly Assignment[];
  readonly arcs: readonly Arc[];
}

export interface Arc {
  readonly relation: string;
  readonly isDerived: boolean;
  readonly target: Pattern;
}

export interface Penalty {
  readonly amount: number;
  /** Charged for each such word that the arc passes over. */
  readonly per?: Template;
  readonly condition?: Condition;
  readonly text: string;
  readonly span: Span;
}

/** The dependency between words that a rule amounts to, in variables. */
export interface Link {
  readonly head: number;
  readonly dependent: number;
  readonly relation: string;
}

export interface Rule {
  readonly name: string;
  readonly span: Span;
  readonly pattern: Pattern;
  /** The tops of the one or two structures that it takes; first the one that heads the result. */
  readonly parts: readonly Pattern[];
  readonly link?: Link;
  readonly constraints: readonly { holds: Condition; text: string; span: Span }[];
  readonly penalties: readonly Penalty[];
  /** Its given nodes are just its top and then a dependent. */
  readonly isPlain: boolean;
  readonly isRoot: boolean;
}

export interface Settings {
  length: number;
  crossing: number;
  fragment: number;
  /** How many structures one stretch of words may have. */
  width: number;
  /** How much worse than the best over the same words a structure may look. */
  margin: number;
  /** Added to the estimate for each word still outside. Above 0, the estimate may be too high. */
  haste: number;
  /** In steps of the search. */
  budget: number;
}

export interface Grammar {
  readonly rules: readonly Rule[];
  /** How many there are. */
  readonly templates: number;
  readonly facts: readonly Fact[];
  readonly factsOfRelation: ReadonlyMap<string, readonly number[]>;
  readonly givenArcs: readonly { readonly from: Pattern; readonly arc: Arc }[];
  /** By relation: the penalty for having it again, and the fact of having it. */
  readonly repeats: ReadonlyMap<string, { amount: number; fact: number }>;
  readonly settings: Readonly<Settings>;
}
