// Matches a graph of nodes and constraints against a sentence's tree.
import { ROOT } from '../corpus/tree';
import type { Searched } from './attributes';

/** The word that each node has taken. Grew's anchor, which governs the root, is `ROOT`. */
export type Binding = readonly number[];

export interface Constraint {
  /** Those that must have their words before it can be checked. */
  readonly nodes: readonly number[];
  /** Whether the first of them governs the second. */
  readonly isEdge?: boolean;
  holds(searched: Searched, binding: Binding): boolean;
}

export interface Graph {
  /** Nodes are numbered. This graph's own come after those of the one that it extends. */
  readonly nodes: readonly GraphNode[];
  readonly constraints: readonly Constraint[];
}

export interface GraphNode {
  readonly name: string;
  /** It may take the same word as another. */
  readonly mayShare: boolean;
}

/** Calls `found` for each way of binding the graph's own nodes, until that returns true. Returns whether it did. */
export type GraphMatcher = (
  searched: Searched,
  binding: number[],
  found: (binding: Binding) => boolean,
) => boolean;

interface Stage {
  readonly node: number;
  /** The bound nodes whose words it cannot take. */
  readonly rivals: readonly number[];
  /** A bound node that it governs, which leaves it one word to try. */
  readonly dependent: number | undefined;
  readonly checks: readonly Constraint[];
}

/** The first `given` nodes are bound already. */
export function matcherOfGraph(graph: Graph, given: number): GraphMatcher {
  const atOnce = graph.constraints.filter(({ nodes }) => nodes.every((node) => node < given));
  const stages = stagesOf(graph, given);
  return (searched, binding, found) => {
    const holds = (constraint: Constraint) => constraint.holds(searched, binding);
    function bindFrom(index: number): boolean {
      if (index === stages.length) return found(binding);
      const { node, rivals, dependent, checks } = stages[index]!;
      const only =
        dependent === undefined ? undefined : searched.tree!.parents[binding[dependent]!];
      for (let word = only ?? ROOT; word <= (only ?? searched.words.length - 1); word++) {
        binding[node] = word;
        const fits = checks.every(holds) && rivals.every((rival) => binding[rival] !== word);
        if (fits && bindFrom(index + 1)) return true;
      }
      return false;
    }
    return atOnce.every(holds) && bindFrom(0);
  };
}

/** Next is always the node about which the most can be checked, so that a wrong word is given up early. */
function stagesOf({ nodes, constraints }: Graph, given: number): Stage[] {
  const bound = [...nodes.keys()].slice(0, given);
  const checksOf = (node: number) =>
    constraints.filter(
      (each) =>
        each.nodes.includes(node) &&
        each.nodes.every((other) => other === node || bound.includes(other)),
    );
  const promiseOf = (node: number) =>
    checksOf(node).reduce((sum, { isEdge }) => sum + (isEdge ? 10 : 1), 0);
  const stages: Stage[] = [];
  while (bound.length < nodes.length) {
    const node = [...nodes.keys()]
      .filter((each) => !bound.includes(each))
      .reduce((best, each) => (promiseOf(each) > promiseOf(best) ? each : best));
    const checks = checksOf(node).sort((a, b) => Number(!a.isEdge) - Number(!b.isEdge));
    const below = checks.find(({ isEdge, nodes: [, to] }) => isEdge && to !== node);
    const rivals = nodes[node]!.mayShare ? [] : bound.filter((each) => !nodes[each]!.mayShare);
    stages.push({ node, rivals, dependent: below?.nodes[1], checks });
    bound.push(node);
  }
  return stages;
}
