import type { Top } from './grammar';
import type { Join, Joins } from './joins';

/** A tree over the words `from` up to `to`, kept as the joins that built it. */
export interface Structure {
  readonly from: number;
  readonly to: number;
  readonly top: Top;
  readonly penalty: number;
  /** With the estimate of what is to come. */
  readonly priority: number;
  readonly hash: number;
  readonly join?: Join;
  readonly left?: Structure;
  readonly right?: Structure;
  /** It covers the sentence, and has paid for its root. */
  readonly isWhole: boolean;
}

/** For each word, a structure for each analysis. */
export function trivialStructures(joins: Joins): Structure[][] {
  return joins.candidates.words.map((nodes, from) =>
    nodes.map((node) => {
      const [top, to] = [joins.topOf(node), from + 1];
      const [join, left, right] = [undefined, undefined, undefined];
      return { from, to, top, penalty: 0, priority: 0, hash: 0, join, left, right, isWhole: false };
    }),
  );
}

export function joined(join: Join, left: Structure, right?: Structure, toCome = 0): Structure {
  const penalty = left.penalty + (right?.penalty ?? 0) + join.penalty;
  return {
    from: left.from,
    to: (right ?? left).to,
    top: join.result,
    penalty,
    priority: penalty + toCome,
    hash: (left.hash + (right?.hash ?? 0) + join.hash) & 0x3fffffff,
    join,
    left,
    right,
    isWhole: false,
  };
}

export function whole(joins: Joins, structure: Structure): Structure {
  return { ...joined(joins.root(structure.top), structure), hash: structure.hash, isWhole: true };
}

export function joinsOf(joins: Joins, left: Structure, right: Structure): readonly Join[] {
  const found = [...joins.below(left.top, right.top), ...joins.below(right.top, left.top)];
  return found.length > 0 ? found : fragmentsOf(joins, left, right);
}

const NO_JOINS: readonly Join[] = [];

/**
 * Where no rule joins neighbours, one may hang on the other as a fragment: at the start of the
 * sentence, which gives every sentence a tree, or if it is a word that no rule can attach.
 */
export function fragmentsOf(joins: Joins, left: Structure, right: Structure): readonly Join[] {
  if (left.from === 0)
    return [joins.fragment(left.top, right.top), joins.fragment(right.top, left.top)];
  const isStray = right.to - right.from === 1 && joins.candidates.all[right.top.candidate]!.isStray;
  return isStray ? [joins.fragment(left.top, right.top)] : NO_JOINS;
}
