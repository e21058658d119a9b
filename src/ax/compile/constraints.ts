import type { SyntaxNode } from '@lezer/common';
import { finished, type Draft } from '../../unification/draft';
import { allowedAt } from '../../unification/paths';
import type { Path, Structure } from '../../unification/structure';
import { unifiable } from '../../unification/unify';
import { variableBit, type Equation, type Side } from '../program';
import { narrow, propagate } from '../propagate';
import { evaluate, pathOf } from './constant';
import { partsIn, type Scope } from './scope';
import { checkWordPath } from './slips';
import type { Variables } from './variables';

type Term = Side | { readonly constant: Structure; readonly path: Path };

/**
 * Reads a rule's equations, and makes them hold in the variables' initial values.
 * Those with a constant are then done with; those between two variables are returned.
 */
export function compileConstraints(
  scope: Scope,
  rule: SyntaxNode,
  variables: Variables,
): { equations: Equation[]; satisfiable: boolean } {
  const equations: Equation[] = [];
  // The variables' own list, which grows as the equations name new ones. It ends with no drafts.
  const values: Draft[] = variables.values;
  const broken: { from: number; to: number }[] = [];

  function termOf(node: SyntaxNode): Term {
    if (node.name === 'Reference') {
      return { variable: variables.usedAs('isConstrained', node), path: [] };
    }
    if (node.name !== 'Extraction') return { constant: evaluate(scope, node), path: [] };
    const [whole, step] = partsIn(node) as [SyntaxNode, SyntaxNode];
    return deeper(termOf(whole), pathOf(scope, step));
  }

  function equate(node: SyntaxNode, left: Term, right: Term): void {
    if ('variable' in left && 'variable' in right) {
      const mask = variableBit(left.variable) | variableBit(right.variable);
      equations.push({ left, right, mask, span: scope.span(node) });
    } else if ('variable' in right) {
      equate(node, right, left);
    } else {
      const value = allowedAt(right.constant, right.path);
      const holds =
        'variable' in left
          ? narrow(values, left, value)
          : unifiable(allowedAt(left.constant, left.path), value);
      if (!holds) broken.push(node);
    }
  }

  for (const node of partsIn(rule).filter(({ name }) => ['Equation', 'Sharing'].includes(name))) {
    const parts = partsIn(node);
    const [left, right] = [termOf(parts[0]!), termOf(parts.at(-1)!)];
    const paths = node.name === 'Sharing' ? parts.slice(1, -1).map((p) => pathOf(scope, p)) : [[]];
    for (const path of paths) {
      const sides = [deeper(left, path), deeper(right, path)] as const;
      for (const side of sides) {
        if ('variable' in side && variables.uses[side.variable]!.isBound)
          checkWordPath(scope, node, side.path);
      }
      equate(node, ...sides);
    }
  }

  const failure = broken[0] ?? propagate(equations, values, ~0)?.span;
  values.forEach((value, variable) => (values[variable] = finished(value)));
  if (failure) scope.warn(failure, 'This constraint can never hold, so the rule never applies.');
  return { equations, satisfiable: !failure };
}

function deeper(term: Term, path: Path): Term {
  return { ...term, path: [...term.path, ...path] };
}
