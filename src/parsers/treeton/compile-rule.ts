import type { SyntaxNode } from '@lezer/common';
import { CONTAINS } from '../../corpus/tree';
import { compileCondition, compileTemplate, variableOf, type Names } from './conditions';
import type { Assignment, Link, Pattern, Rule } from './grammar';
import { partsOf, type Scope } from './scope';

export function compileRule(scope: Scope, syntax: SyntaxNode): Rule {
  const [keyword, name, tree] = partsOf(syntax);
  const variables = new Map<string, number>();
  const tops: Pattern[] = [];
  const assignLater: ((names: Names) => void)[] = [];

  function read(node: SyntaxNode, isTop: boolean): Pattern {
    const name = scope.text(node.getChild('Name')!);
    const isGiven = node.name === 'Given';
    if (isGiven && variables.has(name)) scope.report(node, `Two nodes are called "${name}".`);
    const variable = isGiven ? variables.size : undefined;
    if (variable !== undefined) variables.set(name, variable);
    const template = node.getChild('Template');
    const assignments: Assignment[] = [];
    assignLater.push((names) => {
      for (const each of node.getChildren('Assignment'))
        assignments.push(compileAssignment(scope, each, names));
    });
    const arcs = node.getChildren('Arc').map((arc) => {
      const [isDerived, target] = [arc.getChild('Plus') !== null, partsOf(arc).at(-1)!];
      if (!isDerived && !(isGiven && target.name === 'Given'))
        scope.report(arc, 'An arc to or from a derived node is derived too: write "+" before it.');
      const relation = scope.text(arc.getChild('Name')!);
      return {
        relation: relation === 'contains' ? CONTAINS : relation,
        isDerived,
        target: read(target, isDerived),
      };
    });
    const pattern = {
      name,
      variable,
      template: template ? compileTemplate(scope, template) : undefined,
      assignments,
      arcs,
    };
    if (isGiven && isTop) tops.push(pattern);
    return pattern;
  }

  const pattern = read(tree!, true);
  const isRoot = keyword!.name === 'root';
  const derives = someArcIsDerived(pattern);
  if (tops.length === 0) scope.report(name!, 'A rule needs a given node: one without "+".');
  else if (isRoot && derives) scope.report(name!, 'A root only tests: it derives nothing.');
  else if (!isRoot && !derives) scope.report(name!, 'A rule must derive an arc: mark it with "+".');
  else if (tops.length > 2)
    scope.report(name!, 'A rule joins at most two structures. Attach the third by another rule.');

  const anchor = anchorOf(pattern);
  const parts = tops.toSorted((a, b) => Number(b === anchor) - Number(a === anchor));
  const names = { variables, link: linkOf(pattern) };
  const ofTops = { variables: new Map(parts.map((part) => [part.name, part.variable!])) };
  for (const assign of assignLater) assign(ofTops);
  const condition = (constraint: SyntaxNode) =>
    compileCondition(scope, constraint.getChild('Condition')!, names);
  const described = (node: SyntaxNode) => ({
    text: scope.text(node).replace(/\s+/g, ' '),
    span: scope.span(node),
  });
  return {
    name: scope.text(name!),
    span: scope.span(syntax),
    pattern,
    parts,
    link: names.link,
    isPlain: pattern === anchor && variables.size === 2 && tops.length === 2,
    isRoot,
    constraints: syntax
      .getChildren('Constraint')
      .map((each) => ({ holds: condition(each), ...described(each) })),
    penalties: syntax.getChildren('Penalty').map((each) => {
      const [per, constraint] = [each.getChild('Template'), each.getChild('Constraint')];
      if (per && !names.link) scope.report(per, 'This needs a rule that joins two structures.');
      return {
        amount: scope.penalty(each.getChild('Number')!),
        per: per ? compileTemplate(scope, per) : undefined,
        condition: constraint ? condition(constraint) : undefined,
        ...described(each),
      };
    }),
  };
}

function someArcIsDerived({ arcs }: Pattern): boolean {
  return arcs.some((arc) => arc.isDerived || someArcIsDerived(arc.target));
}

function compileAssignment(scope: Scope, syntax: SyntaxNode, names: Names): Assignment {
  const [target, value] = partsOf(syntax);
  const attributeOf = (node: SyntaxNode) =>
    node.name === 'Star' ? undefined : scope.attribute(node);
  const attribute = attributeOf(target!);
  const [name, copied] = partsOf(value!);
  if ((attribute === undefined) !== (copied?.name === 'Star'))
    scope.report(syntax, 'All attributes are copied as *:=A.*, and one as case:=A.case.');
  if (!name || !copied) return { attribute, source: scope.values(value!, attribute ?? 0) };
  return {
    attribute,
    source: { variable: variableOf(scope, name, names), attribute: attributeOf(copied) },
  };
}

/** The given node that stands for this one among the words: what it contains, or else governs. */
function anchorOf(pattern: Pattern): Pattern | undefined {
  if (pattern.variable !== undefined) return pattern;
  const contained = pattern.arcs.filter(({ relation }) => relation === CONTAINS);
  const anchors = new Set([...contained, ...pattern.arcs]);
  return [...anchors].map(({ target }) => anchorOf(target)).find(Boolean);
}

function linkOf(pattern: Pattern): Link | undefined {
  const head = anchorOf(pattern);
  for (const { relation, isDerived, target } of pattern.arcs) {
    const dependent = anchorOf(target);
    if (isDerived && head && dependent && dependent !== head)
      return { head: head.variable!, dependent: dependent.variable!, relation: relation || 'dep' };
    const link = linkOf(target);
    if (link) return link;
  }
  return undefined;
}
