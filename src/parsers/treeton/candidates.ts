import type { Grammar, Match, Pattern, Rule } from './grammar';
import { ABSENT, ATTRIBUTES, fits, type Node } from './nodes';
import { lengthPenalty, mayApply, rulePenalty } from './penalties';

const MAX_DERIVED_PER_WORD = 8;

/** A node, with what the rules could do with it, whatever its dependents come to be. */
interface Candidate {
  readonly index: number;
  readonly node: Node;
  /** The rules in which it could head the result. */
  readonly heads: readonly Rule[];
  /** By the index of a candidate: the rules that might put this one below that one. */
  readonly below: (Rule[] | undefined)[];
  /** By word: the least that it can cost to go below a structure which that word heads. */
  readonly bounds: number[];
  readonly rootBound: number;
  /** By fact: 1 if some rule might give it such a dependent. */
  readonly mayHave: Uint8Array;
  /** No rule can give it a head. */
  isStray: boolean;
}

/** The index over templates: every node that a sentence can have, and the rules for each pair. */
export class Candidates {
  readonly all: Candidate[] = [];
  private readonly byNode = new Map<Node, Candidate>();
  private readonly derived: Map<string, Node>[];

  constructor(
    private readonly grammar: Grammar,
    readonly words: readonly (readonly Node[])[],
  ) {
    this.derived = words.map(() => new Map<string, Node>());
    for (const node of words.flat()) this.add(node);
    // The list grows as rules derive nodes.
    for (const latest of this.all) {
      for (const rule of latest.heads) {
        if (!rule.link && !rule.isRoot) this.deriveTop(rule, matchOf(rule, latest.node));
      }
      for (let i = 0; i < latest.index; i++) {
        const other = this.all[i]!;
        if (other.node.position === latest.node.position) continue;
        this.pair(latest, other);
        this.pair(other, latest);
      }
    }
    this.setBounds();
  }

  /** Undefined for a derived node that is never the top of a structure. */
  of(node: Node): Candidate | undefined {
    return this.byNode.get(node);
  }

  /** Equal nodes are one object. Undefined once a word heads too many, as a runaway rule makes it. */
  derive(pattern: Pattern, anchor: Node, match: Match): Node | undefined {
    const node = derivedNode(pattern, anchor, match);
    const known = this.derived[anchor.position]!;
    const key = JSON.stringify([node.label, node.choice, node.values]);
    const room = MAX_DERIVED_PER_WORD + this.words[anchor.position]!.length;
    if (!known.has(key) && known.size < room) {
      known.set(key, node);
      this.add(node);
    }
    return known.get(key);
  }

  private deriveTop(rule: Rule, match: Match): void {
    if (rule.pattern.variable !== undefined || !mayApply(rule, match)) return;
    this.derive(rule.pattern, match.nodes[rule.parts[0]!.variable!]!, match);
  }

  private add(node: Node): void {
    const { rules, settings } = this.grammar;
    const heads = rules.filter(({ parts }) => fits(node, parts[0]!.template));
    const asRoot = heads
      .filter((rule) => rule.isRoot && mayApply(rule, matchOf(rule, node)))
      .map((rule) => rulePenalty(rule, matchOf(rule, node)));
    const candidate = {
      index: this.all.length,
      node,
      heads,
      below: [],
      bounds: this.words.map(() => settings.fragment),
      rootBound: rules.some(({ isRoot }) => isRoot) ? Math.min(settings.fragment, ...asRoot) : 0,
      mayHave: new Uint8Array(this.grammar.facts.length),
      isStray: true,
    };
    this.all.push(candidate);
    this.byNode.set(node, candidate);
  }

  private pair(head: Candidate, dependent: Candidate): void {
    const { position } = head.node;
    for (const rule of head.heads) {
      if (!rule.link || !fits(dependent.node, rule.parts[1]!.template)) continue;
      const match = matchOf(rule, head.node, dependent.node);
      if (!mayApply(rule, match)) continue;
      (dependent.below[head.index] ??= []).push(rule);
      this.deriveTop(rule, match);
      const side = Math.sign(dependent.node.position - position);
      for (const index of this.grammar.factsOfRelation.get(rule.link.relation) ?? []) {
        const fact = this.grammar.facts[index]!;
        if (fact.side !== -side && fits(dependent.node, fact.template)) head.mayHave[index] = 1;
      }
    }
  }

  /** Now that it is known which dependents a node cannot have, fewer rules remain. */
  private setBounds(): void {
    const { grammar } = this;
    const unforeseen = new Set(grammar.rules.flatMap(({ pattern }) => indirectRelations(pattern)));
    const isOpen = grammar.facts.map(({ relations }) =>
      [...relations].some((r) => unforeseen.has(r)),
    );
    const mayHave = (node: Node, fact: number) =>
      isOpen[fact]! || this.of(node)!.mayHave[fact] === 1;
    for (const dependent of this.all) {
      const { below, bounds } = dependent;
      below.forEach((rules, index) => {
        const { node } = this.all[index]!;
        const remaining = rules!.filter((rule) => {
          const match = matchOf(rule, node, dependent.node, mayHave);
          if (!mayApply(rule, match)) return false;
          const bound = rulePenalty(rule, match) + lengthPenalty(grammar, rule, match);
          bounds[node.position] = Math.min(bounds[node.position]!, bound);
          return true;
        });
        below[index] = remaining.length > 0 ? remaining : undefined;
      });
      dependent.isStray = !below.some(Boolean);
    }
  }
}

const NO_TOPS: Match['tops'] = [];

function matchOf({ parts }: Rule, head: Node, dependent?: Node, mayHave?: Match['mayHave']): Match {
  const nodes: (Node | undefined)[] = [undefined, undefined];
  nodes[parts[0]!.variable!] = head;
  if (dependent) nodes[parts[1]!.variable!] = dependent;
  return { nodes, tops: NO_TOPS, mayHave };
}

/** Those of the derived arcs that do not lead from a rule's given top straight to the other. */
function indirectRelations({ variable, arcs }: Pattern, isTop = true): string[] {
  return arcs.flatMap(({ relation, isDerived, target }) => {
    const isDirect = isTop && variable !== undefined && target.variable !== undefined;
    return [...(isDerived && !isDirect ? [relation] : []), ...indirectRelations(target, false)];
  });
}

/** Runs the assignment vector, from left to right. */
export function derivedNode({ name, assignments }: Pattern, anchor: Node, { nodes }: Match): Node {
  let values: (readonly string[])[] = ATTRIBUTES.map(() => ABSENT);
  for (const { attribute, source } of assignments) {
    if (!('variable' in source)) values[attribute!] = source;
    else if (attribute === undefined) values = [...nodes[source.variable]!.values];
    else values[attribute] = nodes[source.variable]!.values[source.attribute!]!;
  }
  return { ...anchor, label: name, values, fitted: [], truths: [] };
}
