import type { SyntaxNode } from '@lezer/common';
import { didYouMean } from './diagnostic';
import type { Scope } from './scope';

const EXPECTATIONS: Readonly<Record<string, string>> = {
  Matrix: 'a structure is written [attribute-value, attribute-value]',
  Features: 'a structure is written [attribute-value, attribute-value]',
  Feature: 'a feature is written attribute-value',
  Definition: 'a shortcut is written name = [structure]',
  Shortcuts: 'shortcuts are written "shortcuts name = [structure], name = [structure] end"',
  Filter: 'a filter is written "filter name: pattern end"',
  Rule: 'a rule is written "rule name: replacement --> pattern :: constraints end"',
  Group: 'a group is written {name: pattern}',
  Not: '"!" takes one structure, or several as !{a, b}',
  Parenthesised: 'a "(" is not closed',
  Equation: 'a constraint is written a.path = b.path',
  Sharing: 'a constraint is written a <- path, path -> b',
  Link: 'a link is written relation(head, dependent)',
  Branch: 'a condition is written "if pattern then … else … end"',
  Procedure: 'a procedure is written "procedure name: … end"',
  Use: 'another grammar is used by its name in quotes',
  Grammar: 'a statement starts with shortcut, filter, keep, rule, use, procedure, call or if',
};

const KEYWORD_OF_STATEMENT = /^(filter|keep|rule|shortcuts?|commit|-----+)$/;

const KEYWORDS = 'filter keep rule shortcut shortcuts procedure commit'.split(' ');

export function firstSyntaxError(node: SyntaxNode): SyntaxNode | undefined {
  const cursor = node.cursor();
  let found: SyntaxNode | undefined;
  cursor.iterate((each) => {
    if (each.type.isError) found ??= each.node;
    return !found;
  });
  return found;
}

/** Says what stands at the error, and what the construct around it should look like. */
export function reportSyntaxError(scope: Scope, error: SyntaxNode): void {
  const rest = scope.source.slice(error.from);
  const from = error.from + /^(?:\s+|#.*)*/.exec(rest)![0].length;
  const token = /^(?:[\p{L}\p{N}_]+|-+>?|\S)?/u.exec(scope.source.slice(from))![0];
  let around = error.parent;
  while (around && !(around.name in EXPECTATIONS)) around = around.parent;
  const construct = around?.name ?? 'Grammar';

  const isStatement = ['Filter', 'Rule', 'Shortcuts', 'Branch', 'Procedure'].includes(construct);
  const lineStart = scope.source.slice(0, from).lastIndexOf('\n') + 1;
  const line = /.*/.exec(scope.source.slice(lineStart))![0];
  const [, indent = '', first = ''] = /^(\s*)(\w*)/.exec(line)!;
  const startsHere = construct === 'Grammar' || (isStatement && around!.from >= lineStart);
  const misspelt = startsHere && !KEYWORDS.includes(first) && didYouMean(first, KEYWORDS);
  if (misspelt) {
    const start = lineStart + indent.length;
    scope.error(
      { from: start, to: start + first.length },
      `No statement starts with "${first}".${misspelt}`,
    );
  } else if (around && isStatement && (!token || KEYWORD_OF_STATEMENT.test(token))) {
    const keyword = around.firstChild!;
    scope.error(keyword, `This "${scope.text(keyword)}" is not finished with "end".`);
  } else if (/^["'`]$/.test(token) && !/^(["'`]).*\1/.test(scope.source.slice(from))) {
    scope.error({ from, to: from + 1 }, `This ${token} is not closed on its line.`);
  } else {
    const range = token ? { from, to: from + token.length } : error;
    const found = token === '"' ? 'string' : token ? `"${token}"` : 'end of the grammar';
    const advice = adviceOn(token, line, construct) ?? EXPECTATIONS[construct];
    scope.error(range, `Unexpected ${found}: ${advice}.`);
  }
}

/** For the slips that newcomers make, what they probably meant. */
function adviceOn(token: string, line: string, construct: string): string | undefined {
  if (/[„“”‚‘’]/.test(token)) return 'a string stands in straight quotes, as "pes"';
  if (token === '.' && construct === 'Feature') return 'structures nest, as in [agr-[case-dat]]';
  if (construct !== 'Filter' && construct !== 'Rule') return undefined;
  if (token === ':' && /^\s*\w+( +[\p{L}\d]+){2,}:/u.test(line))
    return 'a name with spaces stands in quotes';
  if (token === '"') return 'a word is written [form-"pes"] or [lemma-"pes"]';
  if (token === '*') return 'any words are written ".*", since a star only repeats';
  return undefined;
}
