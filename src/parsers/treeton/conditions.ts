import type { SyntaxNode } from '@lezer/common';
import { FALSE, MAYBE, TRUE, type Condition, type Link, type Match } from './grammar';
import { countBetween, fits, NONE, type Node, type Template } from './nodes';
import { partsOf, type Scope } from './scope';

const DIRECTIONS = new Map(Object.entries({ previous: -1, next: 1, earlier: -1, later: 1 }));
const MAX_CALLS = 200;

export function compileTemplate(scope: Scope, syntax: SyntaxNode): Template {
  const text = scope.text(syntax);
  const known = scope.written.get(text);
  if (known) return known;
  const alternatives = partsOf(syntax).map((each) =>
    partsOf(each).map((test) => compileTest(scope, test)),
  );
  const template: Template = {
    id: scope.written.size,
    test(node) {
      for (const tests of alternatives) {
        let passed = 0;
        while (passed < tests.length && tests[passed]!(node)) passed++;
        if (passed === tests.length) return true;
      }
      return false;
    },
  };
  scope.written.set(text, template);
  return template;
}

function compileTest(scope: Scope, syntax: SyntaxNode): Template['test'] {
  const [first, second, third] = partsOf(syntax);
  switch (syntax.name) {
    case 'Feature': {
      const attribute = scope.attribute(first!);
      const wanted = new Set(scope.values(third!, attribute));
      const expected = second!.name === 'Equals';
      return (node) => {
        for (const value of node.values[attribute]!) if (wanted.has(value)) return expected;
        return !expected;
      };
    }
    case 'Neighbour':
      return compileNeighbour(scope, syntax);
    case 'Unlike': {
      const test = compileTest(scope, first!);
      return (node) => !test(node);
    }
    case 'Template': {
      const template = compileTemplate(scope, syntax);
      return (node) => fits(node, template);
    }
    default: {
      const template = scope.templates.get(scope.text(syntax));
      if (!template && scope.text(syntax) !== 'any')
        scope.unknown(syntax, 'template', scope.templates.keys());
      return (node) => fits(node, template);
    }
  }
}

function compileNeighbour(scope: Scope, syntax: SyntaxNode): Template['test'] {
  const [name, wanted, keyword, limit] = partsOf(syntax);
  const step = DIRECTIONS.get(scope.text(name!));
  if (!step) scope.unknown(name!, 'direction', DIRECTIONS.keys());
  const looksOn = ['earlier', 'later'].includes(scope.text(name!));
  if (keyword && !looksOn) scope.report(keyword, '"until" goes with "earlier" and "later".');
  const template = compileTemplate(scope, wanted!);
  const barrier = limit && compileTemplate(scope, limit);
  return ({ words, position }) => {
    for (let at = position + step!; at >= 0 && at < words.length; at += step!) {
      if (words[at]!.some((other) => fits(other, template))) return true;
      if (!looksOn || (barrier && words[at]!.every((other) => fits(other, barrier)))) break;
    }
    return false;
  };
}

/** What a condition may refer to: the given nodes by name, and the arc between words. */
export interface Names {
  readonly variables: ReadonlyMap<string, number>;
  readonly link?: Link;
}

export function variableOf(scope: Scope, name: SyntaxNode, { variables }: Names): number {
  const variable = variables.get(scope.text(name));
  if (variable === undefined) scope.unknown(name, 'given node', variables.keys());
  return variable ?? 0;
}

const ofNodes =
  (a: number, b: number, test: (a: Node, b: Node) => boolean): Condition =>
  ({ nodes }) =>
    nodes[a] && nodes[b] ? (test(nodes[a], nodes[b]) ? TRUE : FALSE) : MAYBE;

export function compileCondition(scope: Scope, syntax: SyntaxNode, names: Names): Condition {
  const parts = partsOf(syntax);
  const [first, second, third] = parts;
  const inner = () => parts.map((part) => compileCondition(scope, part, names));
  const variable = (name: SyntaxNode) => variableOf(scope, name, names);
  const ofArc = (test: (head: Node, dependent: Node) => boolean) => {
    scope.arcTests++;
    if (!names.link) scope.report(first!, 'This needs a rule that joins two structures.');
    return ofNodes(names.link?.head ?? 0, names.link?.dependent ?? 0, test);
  };
  switch (syntax.name) {
    case 'Condition': {
      const [test, yes, no] = inner();
      if (!yes || !no) return test!;
      return (match) => {
        const truth = test!(match);
        return truth === MAYBE ? MAYBE : (truth ? yes : no)(match);
      };
    }
    case 'Disjunction':
      return connect(inner(), TRUE);
    case 'Conjunction':
      return connect(inner(), FALSE);
    case 'Not': {
      const [test] = inner();
      return (match) => TRUE - test!(match);
    }
    case 'Comparison':
      return compileComparison(scope, parts, names);
    case 'Order': {
      const sign = scope.text(second!) === '<' ? 1 : -1;
      return ofNodes(variable(first!), variable(third!), (a, b) => {
        return sign * (b.position - a.position) > 0;
      });
    }
    case 'Distance': {
      const [sign, limit] = [scope.text(second!) === '>' ? 1 : -1, Number(scope.text(third!))];
      return ofArc((a, b) => sign * (Math.abs(a.position - b.position) - limit) > 0);
    }
    case 'Between': {
      const template = compileTemplate(scope, second!);
      return ofArc((a, b) => countBetween(a, b, template) > 0);
    }
    case 'Is': {
      const [at, template] = [variable(first!), compileTemplate(scope, third!)];
      return ({ nodes }) => (nodes[at] ? (fits(nodes[at], template) ? TRUE : FALSE) : MAYBE);
    }
    case 'Has': {
      const side = third!.name === 'left' ? -1 : Number(third!.name === 'right');
      const [relations, template] = parts.slice(side ? 3 : 2);
      const at = variable(first!);
      const fact = scope.fact(
        scope.words(relations!),
        side,
        template && compileTemplate(scope, template),
      );
      return ({ tops, nodes, mayHave }) => {
        if (tops[at]) return tops[at].facts.includes(fact) ? TRUE : FALSE;
        return nodes[at] && mayHave && !mayHave(nodes[at], fact) ? FALSE : MAYBE;
      };
    }
    case 'Call':
      return compileCall(scope, parts, names);
    default: {
      const name = scope.text(syntax);
      if (name !== 'true' && name !== 'false')
        scope.report(syntax, `"${name}" is no condition. A node is tested as: A is (template).`);
      return () => (name === 'true' ? TRUE : FALSE);
    }
  }
}

/** One `decisive` value settles it: true for "or", false for "and". */
function connect(tests: readonly Condition[], decisive: number): Condition {
  if (tests.length === 1) return tests[0]!;
  return (match: Match) => {
    let result = TRUE - decisive;
    for (const test of tests) {
      const truth = test(match);
      if (truth === decisive) return truth;
      if (truth === MAYBE) result = MAYBE;
    }
    return result;
  };
}

function compileComparison(scope: Scope, [left, sign, right]: SyntaxNode[], names: Names) {
  const read = (path: SyntaxNode) => {
    const [name, attribute] = partsOf(path);
    return [variableOf(scope, name!, names), scope.attribute(attribute!)] as const;
  };
  const [a, ofA] = read(left!);
  const expected = sign!.name === 'Same';
  if (right!.name !== 'Path') {
    const wanted = scope.values(right!, ofA);
    return ofNodes(a, a, (x) => x.values[ofA]!.some((v) => wanted.includes(v)) === expected);
  }
  const [b, ofB] = read(right!);
  return ofNodes(a, b, (x, y) => agree(x.values[ofA]!, y.values[ofB]!) === expected);
}

function agree(a: readonly string[], b: readonly string[]): boolean {
  return a[0] === NONE || b[0] === NONE || a.some((value) => b.includes(value));
}

function compileCall(scope: Scope, [name, ...given]: SyntaxNode[], names: Names): Condition {
  const called = scope.conditions.get(scope.text(name!));
  if (!called) {
    scope.unknown(name!, 'condition', scope.conditions.keys());
  } else if (called.parameters.length !== given.length) {
    scope.report(name!, `This condition takes the nodes ${called.parameters.join(', ')}.`);
  } else if (++scope.calls <= MAX_CALLS) {
    const variables = new Map(
      called.parameters.map((each, i) => [each, variableOf(scope, given[i]!, names)]),
    );
    const before = scope.arcTests;
    const body = compileCondition(scope, called.body, { ...names, variables });
    const isOfOneNode = variables.size === 1 && scope.arcTests === before;
    return isOfOneNode ? remembered(body, called.id, [...variables.values()][0]!) : body;
  } else if (scope.calls === MAX_CALLS + 1) {
    scope.report(name!, `A statement may call conditions at most ${MAX_CALLS} times.`);
  }
  return () => FALSE;
}

/** A condition on one node is worked out once for each top, and for each stage of the estimate. */
function remembered(body: Condition, id: number, variable: number): Condition {
  return (match) => {
    const top = match.tops[variable];
    if (top) return (top.truths[id] ??= body(match));
    const node = match.nodes[variable];
    return node ? (node.truths[2 * id + (match.mayHave ? 1 : 0)] ??= body(match)) : body(match);
  };
}
