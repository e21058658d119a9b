import type { SyntaxNode } from '@lezer/common';
import { FORM } from '../../corpus/attributes';
import type { Automaton, Equation, Link, Output, Rule } from '../program';
import { readArrow } from './arrow';
import { buildAutomaton, MAX_STATES, statesNeeded } from './automaton';
import { evaluate } from './constant';
import { compileConstraints } from './constraints';
import { fewestWords, readPattern, subpatterns, type Pattern } from './pattern';
import { partsIn, type Scope } from './scope';
import { Variables } from './variables';
import type { Structure } from '../../unification/structure';

const OUTPUTS = ['Reference', 'Matrix', 'Instant', 'Copy', 'Parenthesised'];

export function compileRule(scope: Scope, node: SyntaxNode): Rule {
  const variables = new Variables(scope);
  const arrow = node.getChild('Arrow')!;
  const options = readArrow(scope, arrow);
  const pattern = readPattern(scope, node.getChild('Pattern')!, variables);
  const { equations, satisfiable } = compileConstraints(scope, node, variables);
  const replacement = partsIn(node)
    .filter(({ name }) => OUTPUTS.includes(name))
    .map((output) => readOutput(scope, output, variables, equations));
  const links = node.getChildren('Link').map((link) => readLink(scope, link, variables));
  variables.warnOfIdle();

  if (!options.limit && !shortens(pattern, replacement)) {
    const advice = 'Give the arrow a limit, such as --once--> or --times(1)-->.';
    scope.error(
      arrow,
      `This rule may not shorten the reading, so it could run for ever. ${advice}`,
    );
  }
  return {
    kind: 'rule',
    ...scope.identity(node),
    ...options,
    automaton: checkedAutomaton(scope, node, pattern, variables.values),
    variables: variables.uses.map(({ name, isOutput }, index) => ({
      name,
      isOutput,
      isShared: equations.some(({ left, right }) =>
        [left.variable, right.variable].includes(index),
      ),
    })),
    initialValues: satisfiable ? variables.values : null,
    equations,
    replacement,
    links,
  };
}

export function checkedAutomaton(
  scope: Scope,
  statement: SyntaxNode,
  pattern: Pattern,
  values?: readonly Structure[],
): Automaton {
  if (statesNeeded(pattern) > MAX_STATES) {
    scope.abandon(statement.getChild('Pattern')!, 'This pattern is too large; lower its counts.');
  }
  return buildAutomaton(pattern, scope.sieves, values);
}

function readOutput(
  scope: Scope,
  node: SyntaxNode,
  variables: Variables,
  equations: readonly Equation[],
): Output {
  if (node.name === 'Copy')
    return { kind: 'copy', group: variables.existingGroup(node.lastChild!) };
  if (node.name !== 'Reference') return { kind: 'constant', structure: evaluate(scope, node) };
  const variable = variables.usedAs('isOutput', node);
  return { kind: 'variable', variable, namesakes: namesakesOf(variable, equations) };
}

function namesakesOf(variable: number, equations: readonly Equation[]): number[] {
  const ofForm = equations.filter(({ left, right }) =>
    [left, right].every(({ path }) => path.length === 0 || (path.length === 1 && path[0] === FORM)),
  );
  const namesakes = new Set([variable]);
  for (const each of namesakes) {
    for (const { left, right } of ofForm) {
      if (left.variable === each) namesakes.add(right.variable);
      if (right.variable === each) namesakes.add(left.variable);
    }
  }
  return [...namesakes];
}

function readLink(scope: Scope, node: SyntaxNode, variables: Variables): Link {
  const [relation, head, dependent] = partsIn(node) as [SyntaxNode, SyntaxNode, SyntaxNode];
  if (scope.text(head) === scope.text(dependent)) {
    scope.abandon(node, 'A word cannot depend on itself; give the two words different names.');
  }
  return {
    relation: scope.text(relation).replace(/\s/g, ''),
    head: variables.target(head),
    dependent: variables.target(dependent),
  };
}

/** Whether every application leaves fewer words than it found (Bojar 2002, §5.6.3). */
function shortens(pattern: Pattern, replacement: readonly Output[]): boolean {
  const copies = replacement.flatMap((output) => (output.kind === 'copy' ? output.group : []));
  const copied = new Set(copies);
  const copiesTwice = (part: Pattern, withinCopy: boolean): boolean => {
    const isCopied = part.kind === 'group' && copied.has(part.group);
    if (isCopied && withinCopy) return true;
    return subpatterns(part).some((each) => copiesTwice(each, withinCopy || isCopied));
  };
  if (copied.size < copies.length || copiesTwice(pattern, false)) return false;
  return fewestWords(pattern, copied) > replacement.length - copies.length;
}
