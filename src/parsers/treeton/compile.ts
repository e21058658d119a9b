import type { SyntaxNode } from '@lezer/common';
import { didYouMean, isError, type Diagnostic } from '../../ax/compile/diagnostic';
import { firstSyntaxError } from '../../ax/compile/syntax-errors';
import { append } from '../../common/collections';
import { compileRule } from './compile-rule';
import { compileCondition, compileTemplate } from './conditions';
import { UNIT, type Grammar, type Pattern, type Rule, type Settings } from './grammar';
import { partsOf, Scope } from './scope';
import { parser } from './treeton.grammar';

export const STATEMENTS = ['template', 'condition', 'penalties', 'search', 'rule', 'root'];

const DEFAULTS: Settings = {
  length: UNIT / 10,
  crossing: 5 * UNIT,
  fragment: 50 * UNIT,
  width: 8,
  margin: Infinity,
  haste: 0,
  budget: 1_000_000,
};
const MAX_SEARCH = { width: 1000, budget: 20_000_000 };
const MAX_DEPTH = 100;

const EXPECTATIONS: Readonly<Record<string, string>> = {
  Template: 'a template is written (cat=noun, case={nom aku} | cat=pron)',
  TemplateDefinition: 'a template is named as: template noun = (cat=noun)',
  ConditionDefinition: 'a condition is named as: condition agree(A, B) = A.case == B.case',
  Settings: 'settings are written: penalties length = 0.1, repeat nsubj = 20',
  Assignment: 'an assignment is written *:=A.*, case:=B.case or num:=pl',
  Condition: 'a condition is written A < B && A.case == B.case && !(B has case)',
  Penalty: 'a penalty is written: penalty 2 per (template) if condition',
  Rule: 'a rule is written: rule name = A (template) [+relation B (template)], then each "if", then each "penalty"',
  Root: 'a root is written: root name = A (template)',
  Grammar: `a statement starts with one of: ${STATEMENTS.join(', ')}`,
};

export function compileTreeton(
  name: string,
  source: string,
): { grammar?: Grammar; diagnostics: Diagnostic[] } {
  const scope = new Scope(name, source);
  const rules: Rule[] = [];
  const settings = { ...DEFAULTS };
  const repeats = new Map<string, { amount: number; fact: number }>();

  function set(group: string, setting: SyntaxNode) {
    const [key, relation] = setting.getChildren('Name').map((each) => scope.text(each));
    const number = setting.getChild('Number')!;
    if (group === 'search') {
      const value = Number(scope.text(number));
      if (!relation && (key === 'margin' || key === 'haste')) settings[key] = scope.penalty(number);
      else if (relation || (key !== 'width' && key !== 'budget'))
        scope.report(setting, 'The search has a width, a margin, a haste and a budget.');
      else if (!Number.isInteger(value) || value < 1 || value > MAX_SEARCH[key])
        scope.report(number, `The ${key} is a whole number from 1 to ${MAX_SEARCH[key]}.`);
      else settings[key] = value;
    } else if (key === 'repeat' && relation) {
      repeats.set(relation, { amount: scope.penalty(number), fact: scope.fact([relation], 0) });
    } else if (!relation && (key === 'length' || key === 'crossing' || key === 'fragment')) {
      settings[key] = scope.penalty(number);
    } else {
      scope.report(setting, 'The penalties are length, crossing, fragment and repeat RELATION.');
    }
  }

  for (const statement of partsOf(parser.parse(source).topNode)) {
    if (!isWellFormed(scope, statement)) continue;
    scope.calls = 0;
    const [title, ...parameters] = statement.getChildren('Name');
    const isNew = (defined: { has(name: string): boolean }) => {
      if (!defined.has(scope.text(title!))) return true;
      scope.report(title!, `"${scope.text(title!)}" is defined twice.`);
      return false;
    };
    if (statement.name === 'Settings') {
      for (const each of statement.getChildren('Setting')) set(statement.firstChild!.name, each);
    } else if (statement.name === 'TemplateDefinition') {
      const template = compileTemplate(scope, statement.getChild('Template')!);
      if (isNew(scope.templates)) scope.templates.set(scope.text(title!), template);
    } else if (statement.name === 'ConditionDefinition') {
      const names = parameters.map((each) => scope.text(each));
      const [body, before] = [statement.getChild('Condition')!, scope.diagnostics.length];
      // Checked now, so that a faulty or circular one is never expanded.
      compileCondition(scope, body, {
        variables: new Map(names.map((each, i) => [each, i])),
        link: { head: 0, dependent: 0, relation: '' },
      });
      const isSound = !scope.diagnostics.slice(before).some(isError);
      if (isNew(scope.conditions) && isSound)
        scope.conditions.set(scope.text(title!), {
          id: scope.conditions.size,
          parameters: names,
          body,
        });
    } else if (isNew(new Set(rules.map((rule) => rule.name)))) {
      rules.push(compileRule(scope, statement));
    }
  }
  const { facts, diagnostics } = scope;
  if (diagnostics.some(isError)) return { diagnostics };
  const givenArcs = rules.flatMap(({ pattern }) => givenArcsOf(pattern));
  const factsOfRelation = new Map<string, number[]>();
  facts.forEach(({ relations }, i) => {
    for (const each of relations) append(factsOfRelation, each, i);
  });
  return {
    grammar: {
      rules,
      templates: scope.written.size,
      facts,
      factsOfRelation,
      givenArcs,
      repeats,
      settings,
    },
    diagnostics,
  };
}

function givenArcsOf(from: Pattern): Grammar['givenArcs'] {
  return from.arcs.flatMap((arc) => [
    ...(arc.isDerived ? [] : [{ from, arc }]),
    ...givenArcsOf(arc.target),
  ]);
}

function isWellFormed(scope: Scope, statement: SyntaxNode): boolean {
  const error = firstSyntaxError(statement);
  if (!error) {
    if (!isDeeperThan(statement, MAX_DEPTH)) return true;
    scope.report(statement.firstChild!, 'This statement is nested too deeply.');
    return false;
  }
  const from = error.from + /^(?:\s|#.*)*/.exec(scope.source.slice(error.from))![0].length;
  const token = /^(?:[\p{L}\p{N}_]+|\S)?/u.exec(scope.source.slice(from))![0];
  let around = error.parent;
  while (around && !(around.name in EXPECTATIONS)) around = around.parent;
  const startsLine = token.length > 2 && scope.source[from - 1] === '\n';
  const misspelt = startsLine && !STATEMENTS.includes(token) ? didYouMean(token, STATEMENTS) : '';
  const found = token ? `"${token}"` : 'end of the grammar';
  scope.report(
    { from, to: from + token.length },
    `Unexpected ${found}: ${EXPECTATIONS[misspelt ? 'Grammar' : (around?.name ?? 'Grammar')]}.${misspelt}`,
  );
  return false;
}

function isDeeperThan(node: SyntaxNode, limit: number): boolean {
  return limit === 0 || partsOf(node).some((part) => isDeeperThan(part, limit - 1));
}
