// The clauses of one `pattern`, `with` or `without`, as the constraints of a graph.
import { ROOT } from '../corpus/tree';
import type { Searched } from './attributes';
import type { ValueTest } from './expressions';
import type { Binding, Constraint, Graph, GraphNode } from './graph';
import {
  featureValues,
  isAbsent,
  NAME,
  partOf,
  testOfFeatures,
  type ValueReader,
} from './grew-values';
import type { Token } from './query';
import type { Tokens } from './tokens';

const MAX_NODES = 30;

type Comparison = (a: number, b: number) => boolean;
type Edge = readonly [head: number, dependent: number];

const ORDERS = new Map<string, Comparison>([
  ['<', (a, b) => a + 1 === b],
  ['<<', (a, b) => a < b],
  ['>', (a, b) => a === b + 1],
  ['>>', (a, b) => a > b],
]);

const COMPARISONS = new Map<string, Comparison>([
  ['=', (a, b) => a === b],
  ['<>', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

/** One side of `X.lemma = Y.lemma`. */
interface Side {
  readonly name: string;
  readonly node: number;
  valuesIn(searched: Searched, binding: Binding): string[];
}

export class ClauseReader implements Graph {
  readonly nodes: GraphNode[];
  readonly constraints: Constraint[] = [];
  readonly edges: Map<string, Edge>;
  needsTree = false;
  /** Named in a constraint, which does not declare a node, and not yet elsewhere. */
  private readonly undeclared = new Map<string, Token>();

  constructor(
    private readonly tokens: Tokens,
    private readonly values: ValueReader,
    extended?: ClauseReader,
  ) {
    this.nodes = [...(extended?.nodes ?? [])];
    this.edges = new Map(extended?.edges);
  }

  clause(): void {
    const { tokens } = this;
    const second = tokens.peek(1).text;
    if (tokens.accept('*')) this.edgeFromAny();
    else if (tokens.accept('!')) this.valueConstraint(this.side(), isAbsent);
    else if (second === '(') this.distance();
    else if (second === '.') this.comparison();
    else if (second === '[') this.nodeClause();
    else if (second === ':') this.namedEdge();
    else if (this.edges.has(tokens.peek().text)) this.crossing();
    else if (ORDERS.has(second)) this.order();
    else if (second === '->>') this.dominance();
    else this.edge();
  }

  /** After the last clause. */
  checkNames(): void {
    for (const [name, token] of this.undeclared) {
      this.tokens.fail(`There is no node "${name}". Declare it, as in ${name} [upos=VERB].`, token);
    }
  }

  private node(isDeclaring: boolean): number {
    const { tokens, nodes } = this;
    const token = tokens.take(NAME, 'the name of a node');
    const { text: name } = token;
    if (this.edges.has(name)) this.refuse('positions relative to an edge', token);
    if (!nodes.some((each) => each.name === name)) {
      if (nodes.length === MAX_NODES) tokens.fail(`A pattern may have ${MAX_NODES} nodes.`, token);
      nodes.push({ name, mayShare: name.endsWith('$') });
      this.undeclared.set(name, token);
    }
    if (isDeclaring) this.undeclared.delete(name);
    return nodes.findIndex((each) => each.name === name);
  }

  private nodeClause(): void {
    const node = this.node(true);
    const tests = this.tokens.separated('|', () => testOfFeatures(this.values.features()));
    this.require([node], (searched, words) => tests.some((test) => test(searched, words[node]!)));
  }

  private arrow(): ValueTest {
    const { tokens } = this;
    this.needsTree = true;
    if (tokens.accept('->')) return () => true;
    tokens.expect('-[', 'features in [ ], or an edge such as -[obj]->');
    const test = this.values.label();
    tokens.expect(']->');
    return test;
  }

  private edge(): Edge | undefined {
    const head = this.node(true);
    const fits = this.arrow();
    if (this.tokens.accept('*')) {
      this.require([head], ({ tree }, words) =>
        tree!.parents.some(
          (parent, word) => parent === words[head] && fits(tree!.relations[word]!),
        ),
      );
      return undefined;
    }
    const dependent = this.node(true);
    this.constraints.push({
      nodes: [head, dependent],
      isEdge: true,
      holds: ({ tree }, words) =>
        tree!.parents[words[dependent]!] === words[head] &&
        fits(tree!.relations[words[dependent]!]!),
    });
    return [head, dependent];
  }

  private namedEdge(): void {
    const name = this.tokens.take(NAME, 'the name of an edge');
    this.tokens.next();
    this.edges.set(name.text, this.edge() ?? this.tokens.fail('An edge to * has no name.', name));
  }

  private edgeFromAny(): void {
    const fits = this.arrow();
    const node = this.node(true);
    this.require(
      [node],
      ({ tree }, words) => words[node] !== ROOT && fits(tree!.relations[words[node]!]!),
    );
  }

  private dominance(): void {
    const above = this.node(true);
    this.tokens.next();
    const below = this.node(true);
    this.needsTree = true;
    this.require([above, below], ({ tree }, words) => {
      let word = words[below]!;
      // A file's tree may have a cycle.
      for (let steps = 0; word !== ROOT && steps < tree!.parents.length; steps++) {
        word = tree!.parents[word]!;
        if (word === words[above]) return true;
      }
      return false;
    });
  }

  private order(): void {
    const left = this.node(false);
    const holds = ORDERS.get(this.tokens.next().text)!;
    const right = this.node(false);
    this.require([left, right], (_, words) => holds(words[left]!, words[right]!));
  }

  private crossing(): void {
    const { tokens } = this;
    const one = this.edges.get(tokens.next().text)!;
    if (!tokens.accept('><')) this.refuse('relative positions of edges, but for "><"');
    const other = this.edges.get(tokens.peek().text) ?? tokens.expected('the name of an edge');
    tokens.next();
    this.require([...one, ...other], (_, words) => {
      const ends = (edge: Edge) => edge.map((node) => words[node]!).sort((a, b) => a - b);
      const [[a, b], [c, d]] = [ends(one), ends(other)] as [[number, number], [number, number]];
      return (a < c && c < b && b < d) || (c < a && a < d && d < b);
    });
  }

  /** `length(X,Y) <= 3`, or with the sign of their order `delta(X,Y) = -2`. */
  private distance(): void {
    const { tokens } = this;
    const isSigned = tokens.take(/^(length|delta)$/, '"length" or "delta"').text === 'delta';
    tokens.next();
    const from = this.node(false);
    tokens.expect(',');
    const to = this.node(false);
    tokens.expect(')');
    const holds = this.sign();
    const limit = (tokens.accept('-') ? -1 : 1) * Number(tokens.take(/^\d+$/, 'a number').text);
    this.require([from, to], (_, words) => {
      const delta = words[to]! - words[from]!;
      return holds(isSigned ? delta : Math.abs(delta), limit);
    });
  }

  private sign(): Comparison {
    const sign = this.tokens.accept(...COMPARISONS.keys()) ?? this.tokens.expected('a comparison');
    return COMPARISONS.get(sign.text)!;
  }

  private comparison(): void {
    const { tokens } = this;
    if (tokens.peek(2).text === '__id__') {
      this.comparisonOfIds();
      return;
    }
    const left = this.side();
    if (tokens.isAt('<', '<=', '>', '>=')) this.refuse('comparisons of numeric features');
    if (tokens.peek(2).text !== '.') {
      this.valueConstraint(left, this.values.comparison(left.name));
      return;
    }
    const isEqual = tokens.take(/^(=|<>)$/, '"=" or "<>"').text === '=';
    const right = this.side();
    this.require([left.node, right.node], (searched, words) => {
      const present = (side: Side) => side.valuesIn(searched, words).filter(Boolean);
      return present(left).some((a) => present(right).some((b) => (a === b) === isEqual));
    });
  }

  private comparisonOfIds(): void {
    const id = () => {
      const node = this.node(false);
      for (const text of ['.', '__id__']) this.tokens.expect(text);
      return node;
    };
    const [left, holds, right] = [id(), this.sign(), id()];
    this.require([left, right], (_, words) => holds(words[left]!, words[right]!));
  }

  private side(): Side {
    const { tokens, values } = this;
    const edge = this.edges.get(tokens.peek().text);
    if (edge) tokens.next();
    const node = edge ? edge[1] : this.node(false);
    tokens.expect('.');
    const name = edge ? values.partOfLabel() : values.attribute();
    return {
      name: name === 'label' && edge ? 'deprel' : name,
      node,
      valuesIn: edge
        ? ({ tree }, words) => [partOf(tree!.relations[words[node]!] ?? '', name)]
        : (searched, words) => featureValues(name, searched, words[node]!),
    };
  }

  private valueConstraint(side: Side, test: ValueTest): void {
    this.require([side.node], (searched, words) => side.valuesIn(searched, words).some(test));
  }

  private require(nodes: readonly number[], holds: Constraint['holds']): void {
    this.constraints.push({ nodes, holds });
  }

  private refuse(what: string, token?: Token): never {
    this.tokens.fail(`Ramec's Grew does not have ${what}.`, token);
  }
}
