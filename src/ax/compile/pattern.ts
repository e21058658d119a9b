import type { SyntaxNode } from '@lezer/common';
import { ANY, type Structure } from '../../unification/structure';
import { evaluate } from './constant';
import { partsIn, type Scope } from './scope';
import { checkBareCase, checkWordTest } from './slips';

/** A constant, or in a rule the index of a variable. */
export interface Operand {
  readonly value: Structure | number;
  readonly text: string;
  /** Written with `@`: the word must have these values, and not merely allow them. */
  readonly isStated?: boolean;
}

export type Pattern =
  | { readonly kind: 'word' | 'not'; readonly operands: readonly Operand[] }
  | { readonly kind: 'start' | 'end' }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'group'; readonly group: number; readonly body: Pattern }
  | {
      readonly kind: 'repeat';
      readonly body: Pattern;
      readonly min: number;
      readonly max: number;
      readonly shortestFirst: boolean;
    };

/** How a rule's pattern gets its variables and groups. A filter has neither. */
export interface RuleNames {
  variable(reference: SyntaxNode, isBound: boolean): number;
  group(label: string | undefined): number;
}

const COUNTS: Readonly<Record<string, string>> = { '*': '{0,}', '+': '{1,}', '?': '{0,1}' };

export function readPattern(scope: Scope, node: SyntaxNode, names?: RuleNames): Pattern {
  const parts = partsIn(node);
  const read = (part: SyntaxNode) => readPattern(scope, part, names);
  const operand = (part: SyntaxNode, isBound: boolean): Operand => {
    const text = scope.text(part);
    const isStated = part.name === 'Stated';
    const value =
      names && part.name === 'Reference'
        ? names.variable(part, isBound)
        : evaluate(scope, isStated ? partsIn(part)[0]! : part);
    const structure = typeof value === 'number' ? (scope.shortcuts.get(text) ?? ANY) : value;
    checkWordTest(scope, part, structure);
    if (!names && isBound && !isStated) checkBareCase(scope, part, structure);
    return { value, text, isStated };
  };
  switch (node.name) {
    case 'Pattern':
    case 'Sequence':
    case 'Parenthesised':
      if (parts.length === 1) return read(parts[0]!);
      return { kind: node.name === 'Pattern' ? 'choice' : 'sequence', parts: parts.map(read) };
    case 'Start':
      return { kind: 'start' };
    case 'End':
      return { kind: 'end' };
    case 'AnyWord':
      return { kind: 'word', operands: [{ value: ANY, text: '.' }] };
    case 'Not':
      return { kind: 'not', operands: parts.map((part) => operand(part, false)) };
    case 'Group': {
      if (!names) return read(parts.at(-1)!);
      const group = names.group(scope.labelOf(node));
      return { kind: 'group', group, body: read(parts.at(-1)!) };
    }
    case 'Repeat': {
      const count = scope.text(parts.at(-1)!);
      const [low = '', high = low] = (COUNTS[count] ?? count).replace(/[{}\s]/g, '').split(',');
      const [min, max] = [Number(low), high ? Number(high) : Infinity];
      if (min > max) scope.abandon(parts.at(-1)!, `The count ${count} runs backwards.`);
      const shortestFirst = node.getChild('Shortest') !== null;
      return { kind: 'repeat', body: read(parts[0]!), min, max, shortestFirst };
    }
    default:
      return { kind: 'word', operands: [operand(node, true)] };
  }
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  if ('parts' in pattern) return pattern.parts;
  return 'body' in pattern ? [pattern.body] : [];
}

/** The pattern and all that are nested in it. */
export function allWithin(pattern: Pattern): Pattern[] {
  return [pattern, ...subpatterns(pattern).flatMap(allWithin)];
}

/** The fewest words that the pattern takes, not counting those inside the given groups. */
export function fewestWords(pattern: Pattern, outside?: ReadonlySet<number>): number {
  const counts = subpatterns(pattern).map((part) => fewestWords(part, outside));
  switch (pattern.kind) {
    case 'word':
    case 'not':
      return 1;
    case 'choice':
      return Math.min(...counts);
    case 'group':
      return outside?.has(pattern.group) ? 0 : counts[0]!;
    case 'repeat':
      return pattern.min * counts[0]!;
    default:
      return counts.reduce((sum, count) => sum + count, 0);
  }
}
