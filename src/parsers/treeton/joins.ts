import { derivedNode, type Candidates } from './candidates';
import type { Grammar, Kept, Match, Pattern, Rule, Top } from './grammar';
import { fits, type Node } from './nodes';
import { lengthPenalty, mayApply, repeatPenalty, rulePenalty } from './penalties';

/** One application of a rule. */
export interface Join {
  /** Undefined for a fragment: the second of `match` hangs on the first for want of a rule. */
  readonly rule?: Rule;
  readonly match: Match;
  readonly result: Top;
  readonly penalty: number;
  readonly crosses: boolean;
  /** Of what it adds to a tree. A tree's sum does not depend on the order of its joins. */
  readonly hash: number;
}

const MAX_MATCHES = 16;
const MAX_KEPT = 4;

/** Applies rules to tops. Equal tops are one object. */
export class Joins {
  private readonly tops = new Map<string, Top>();
  private readonly innerNodes = new Map<string, Node>();
  private readonly ids = new Map<Node, number>();

  constructor(
    readonly grammar: Grammar,
    readonly candidates: Candidates,
  ) {}

  topOf(node: Node, facts: readonly number[] = [], kept: readonly Kept[] = []): Top {
    let key = String.fromCharCode(this.idOf(node), facts.length, ...facts);
    for (const { relation, top, edge } of kept) key += ` ${relation} ${top.id} ${edge}`;
    let top = this.tops.get(key);
    if (!top) {
      const candidate = this.candidates.of(node)?.index ?? -1;
      this.tops.set(key, (top = { id: this.tops.size, node, candidate, facts, kept, truths: [] }));
    }
    return top;
  }

  /** The ways to put a structure below its neighbour, for less than `limit`. */
  below(head: Top, dependent: Top, limit = Infinity): Join[] {
    const found: Join[] = [];
    const rules = this.candidates.all[dependent.candidate]!.below[head.candidate] ?? [];
    const parts = [head, dependent];
    // Most rules name just these two, in this order.
    const plain = { nodes: [head.node, dependent.node], tops: parts, mayHave: undefined };
    for (const rule of rules) {
      if (rule.isPlain) this.apply(rule, parts, plain, limit, found);
      else for (const match of matchesOf(rule, parts)) this.apply(rule, parts, match, limit, found);
    }
    return found;
  }

  /** By the rules that take one structure. */
  over(top: Top, asRoot = false): Join[] {
    const found: Join[] = [];
    for (const rule of this.candidates.all[top.candidate]!.heads) {
      if (rule.link || rule.isRoot !== asRoot) continue;
      for (const match of matchesOf(rule, [top])) this.apply(rule, [top], match, Infinity, found);
    }
    return found;
  }

  /** The cheapest way for it to be the whole tree. */
  root(top: Top): Join {
    const { rules, settings } = this.grammar;
    const penalty = rules.some(({ isRoot }) => isRoot) ? settings.fragment : 0;
    const match = { nodes: [top.node], tops: [top] };
    const bare: Join = { match, result: top, penalty, crosses: false, hash: 0 };
    return this.over(top, true).reduce((a, b) => (b.penalty < a.penalty ? b : a), bare);
  }

  fragment(head: Top, dependent: Top): Join {
    return {
      match: { nodes: [head.node, dependent.node], tops: [head, dependent] },
      result: head,
      penalty: this.grammar.settings.fragment,
      crosses: false,
      hash: this.hashOf(head.node, 'dep', dependent.node),
    };
  }

  private apply(rule: Rule, parts: readonly Top[], match: Match, limit: number, found: Join[]) {
    if (!mayApply(rule, match)) return;
    const { grammar } = this;
    const { link, pattern } = rule;
    const { nodes, tops } = match;
    const crosses = link !== undefined && !isAtEdge(parts[0]!, tops[link.head]!, parts[1]!);
    const penalty =
      rulePenalty(rule, match) +
      lengthPenalty(grammar, rule, match) +
      repeatPenalty(grammar, rule, match) +
      (crosses ? grammar.settings.crossing : 0);
    if (penalty >= limit) return;
    const result = this.build(pattern, match, parts[0]!.node, true);
    if (!result) return;
    const hash = link
      ? this.hashOf(nodes[link.head]!, link.relation, nodes[link.dependent]!)
      : this.hashOf(result.node, rule.name, parts[0]!.node);
    found.push({ rule, match, result, penalty, crosses, hash });
  }

  private build(pattern: Pattern, match: Match, anchor: Node, isTop = false): Top | undefined {
    let top: Top;
    if (pattern.variable !== undefined) {
      top = match.tops[pattern.variable]!;
    } else {
      const node = isTop
        ? this.candidates.derive(pattern, anchor, match)
        : this.innerNode(derivedNode(pattern, anchor, match));
      if (!node) return undefined;
      top = this.topOf(node);
    }
    for (const { relation, isDerived, target } of pattern.arcs) {
      const built = this.build(target, match, top.node)!;
      if (isDerived) {
        top = this.attach(top, relation, built);
      } else {
        const old = match.tops[target.variable!];
        const kept = top.kept.map((each) => (each.top === old ? { ...each, top: built } : each));
        top = this.topOf(top.node, top.facts, kept);
      }
    }
    return top;
  }

  private attach(head: Top, relation: string, dependent: Top): Top {
    const { facts, factsOfRelation, givenArcs } = this.grammar;
    const side = Math.sign(dependent.node.position - head.node.position);
    let holding = head.facts;
    for (const i of factsOfRelation.get(relation) ?? []) {
      const fact = facts[i]!;
      if (fact.side !== 0 && fact.side !== side) continue;
      if (holding.includes(i)) continue;
      if (!fits(dependent.node, fact.template)) continue;
      const at = holding.findIndex((other) => other > i);
      holding = holding.toSpliced(at < 0 ? holding.length : at, 0, i);
    }
    let isKept = false;
    for (const { from, arc } of givenArcs) {
      if (arc.relation !== relation) continue;
      isKept ||= fits(head.node, from.template) && fits(dependent.node, arc.target.template);
    }
    if (!isKept && holding === head.facts && head.kept.length === 0) return head;
    const kept = head.kept.map((each) => (each.edge === side ? { ...each, edge: 0 } : each));
    if (isKept) kept.push({ relation, top: dependent, edge: side });
    const inOrder = kept.slice(-MAX_KEPT).sort((a, b) => a.top.node.position - b.top.node.position);
    return this.topOf(head.node, holding, inOrder);
  }

  /** Equal ones are one object, or a rule that adds nulls would make new tops for ever. */
  private innerNode(node: Node): Node {
    const key = JSON.stringify([node.position, node.label, node.values]);
    if (!this.innerNodes.has(key)) this.innerNodes.set(key, node);
    return this.innerNodes.get(key)!;
  }

  private idOf(node: Node): number {
    if (!this.ids.has(node)) this.ids.set(node, this.ids.size);
    return this.ids.get(node)!;
  }

  private hashOf(head: Node, relation: string, dependent: Node): number {
    let hash = mix(mix(1, this.idOf(head)), this.idOf(dependent));
    for (let i = 0; i < relation.length; i++) hash = mix(hash, relation.charCodeAt(i));
    return hash;
  }
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

/** The ways to find the rule's given arcs below these tops. */
export function matchesOf(rule: Rule, parts: readonly Top[]): Match[] {
  let bindings: Top[][] = [[]];
  for (let i = 0; i < parts.length; i++) bindings = bind(rule.parts[i]!, parts[i]!, bindings);
  return bindings.map((tops) => ({
    nodes: tops.map(({ node }) => node),
    tops,
    mayHave: undefined,
  }));
}

function bind(pattern: Pattern, top: Top, bindings: Top[][]): Top[][] {
  for (const tops of bindings) tops[pattern.variable!] = top;
  for (const { relation, isDerived, target } of pattern.arcs) {
    if (isDerived) continue;
    const before = bindings;
    bindings = top.kept
      .filter((each) => each.relation === relation && fits(each.top.node, target.template))
      .flatMap((each) => {
        const free = before.filter((tops) => !tops.includes(each.top)).map((tops) => [...tops]);
        return bind(target, each.top, free);
      })
      .slice(0, MAX_MATCHES);
  }
  return bindings;
}

/** Whether an arc from `inner` reaches the neighbour without passing over a word from above. */
function isAtEdge(top: Top, inner: Top, neighbour: Top): boolean {
  if (top === inner) return true;
  const side = Math.sign(neighbour.node.position - top.node.position);
  return top.kept.some(
    ({ edge, top: below }) =>
      edge !== -side &&
      (edge !== 0 || below.node.position === top.node.position) &&
      isAtEdge(below, inner, neighbour),
  );
}
