import { pieceOf, spanOf, type Token } from '../../ax/compile/line-tokens';
import type { Span } from '../../ax/program';
import { readConditions, readValues, type Conditions, type Lists } from './conditions';
import { fail, type Line } from './reader';

/** As in `A|D[case=nom]:amod`, or `N'` for a head. */
export interface Member extends Conditions {
  readonly token: Token;
  readonly symbols: ReadonlySet<string>;
  /** Any symbol but these. */
  readonly isNegated: boolean;
  readonly isHead: boolean;
  readonly relation: string;
  /** `:^cop`: in the dependency tree it takes the head's place, and the head gets the relation. */
  readonly isRaised: boolean;
  /** `*`, `?` or nothing. */
  readonly repeat: string;
}

/** Members that make one phrase: a rule of Pala's, or a configuration of Novák's. */
export interface Row {
  readonly name: string;
  readonly span: Span;
  readonly members: readonly Member[];
  readonly head: number;
  /** Undefined if the phrase keeps its head's symbol. */
  readonly result: string | undefined;
}

const ARROW = '->';
const SYMBOL = /^[\p{L}\p{N}][\p{L}\p{N}_+]*$/u;

const MEMBER = /^(!?)([^[':*?]*)(?:\[(.*)\])?('?)(?::(\^?)([a-z]+(?::[a-z]+)?))?([*?]?)$/u;

export function readSymbol(token: Token): string {
  if (SYMBOL.test(token.text)) return token.text;
  return fail(token, `"${token.text}" is not a symbol. Use letters, digits, "_" and "+".`);
}

export function readMember(token: Token, lists: Lists): Member {
  const [, not = '', names = '', inside, head, raised, relation = '', repeat = ''] =
    MEMBER.exec(token.text) ??
    fail(token, "Expected a member, such as N, N', A:amod or N[case=gen]:nmod.");
  if (!names && inside === undefined) fail(token, 'A member needs a symbol, or conditions in [ ].');
  if (head && relation) fail(token, 'A head has no relation.');
  const symbols = names ? readValues(pieceOf(token, not.length, names), lists) : [];
  for (const text of symbols) if (!SYMBOL.test(text)) fail(token, `"${text}" is not a symbol.`);
  return {
    ...readConditions(pieceOf(token, not.length + names.length + 1, inside ?? ''), lists),
    token,
    symbols: new Set(symbols),
    isNegated: Boolean(not) || !names,
    isHead: Boolean(head),
    relation,
    isRaised: Boolean(raised),
    repeat,
  };
}

/** From `MEMBER… [-> SYMBOL]`. Where no head is marked, it is the first member with no relation. */
export function readRow(line: Line, lists: Lists): Row {
  const arrow = line.findIndex(({ text }) => text === ARROW);
  if (arrow >= 0 && arrow !== line.length - 2) {
    fail(line[arrow]!, `Exactly one symbol must follow "${ARROW}".`);
  }
  const members = (arrow < 0 ? line : line.slice(0, arrow)).map((each) => readMember(each, lists));
  const repeated = members.find(({ repeat }) => repeat);
  if (repeated) fail(repeated.token, `A member stands once: it cannot have "${repeated.repeat}".`);
  const [marked, second] = members.filter(({ isHead }) => isHead);
  if (second) fail(second.token, 'Only one member can be the head.');
  const head = marked ?? members.find(({ relation }) => !relation);
  if (!head) fail(line[0]!, "One member must be the head, as in N'.");
  if (head.agreement) fail(head.token, 'Put "agree" on the member that agrees with the head.');
  return {
    name: line.map(({ text }) => text).join(' '),
    span: spanOf(line),
    members,
    head: members.indexOf(head),
    result: arrow < 0 ? undefined : readSymbol(line.at(-1)!),
  };
}

export function admits({ symbols, isNegated }: Member, symbol: string): boolean {
  return symbols.has(symbol) !== isNegated;
}

export function isSymbol(text: string): boolean {
  return SYMBOL.test(text);
}

export function isRelation(text: string): boolean {
  return /^[a-z]+(?::[a-z]+)?$/.test(text);
}
