import type { SyntaxNode } from '@lezer/common';
import { didYouMean, type Diagnostic } from '../../ax/compile/diagnostic';
import type { Span } from '../../ax/program';
import { UNIT, type Fact } from './grammar';
import { ALIASES, ATTRIBUTES, KNOWN_VALUES, type Template } from './nodes';

type Range = Pick<Span, 'from' | 'to'>;

const MAX_PENALTY = 10_000;

/** What a grammar has defined so far, and what is wrong with it. */
export class Scope {
  readonly diagnostics: Diagnostic[] = [];
  readonly templates = new Map<string, Template>();
  readonly conditions = new Map<string, { id: number; parameters: string[]; body: SyntaxNode }>();
  readonly facts: Fact[] = [];
  /** Templates by their text, so that each is tested once on a node. */
  readonly written = new Map<string, Template>();
  private readonly factsByKey = new Map<string, number>();
  /** How many conditions the present statement has called, directly or not. */
  calls = 0;
  /** How many tests of an arc's length or of what it passes over have been compiled. */
  arcTests = 0;

  constructor(
    readonly grammar: string,
    readonly source: string,
  ) {}

  text({ from, to }: Range): string {
    return this.source.slice(from, to);
  }

  span({ from, to }: Range): Span {
    return { grammar: this.grammar, from, to };
  }

  report(range: Range, message: string, severity: Diagnostic['severity'] = 'error'): void {
    if (this.diagnostics.some((d) => d.from === range.from && d.message === message)) return;
    const lines = this.source.slice(0, range.from).split('\n');
    const place = { line: lines.length, column: lines.at(-1)!.length + 1 };
    this.diagnostics.push({ ...this.span(range), ...place, severity, message });
  }

  unknown(node: SyntaxNode, kind: string, known: Iterable<string>): void {
    const name = this.text(node);
    this.report(node, `There is no ${kind} "${name}".${didYouMean(name, known)}`);
  }

  attribute(node: SyntaxNode): number {
    const name = this.text(node);
    const index = ATTRIBUTES.indexOf(ALIASES.get(name) ?? name);
    if (index < 0) this.unknown(node, 'attribute', [...ATTRIBUTES, ...ALIASES.keys()]);
    return index < 0 ? ATTRIBUTES.indexOf('feats') : index;
  }

  /** Of a name, a string or a list in braces. */
  words(node: SyntaxNode): string[] {
    const text = this.text(node);
    if (node.name === 'Name') return [text];
    return node.name === 'String' ? [text.slice(1, -1)] : (text.slice(1, -1).match(/\S+/g) ?? []);
  }

  values(node: SyntaxNode, attribute: number): string[] {
    const name = ATTRIBUTES[attribute]!;
    const [values, known] = [this.words(node), KNOWN_VALUES.get(name)];
    for (const value of values) {
      if (!known || known.includes(value)) continue;
      this.report(
        node,
        `No word has the ${name} "${value}".${didYouMean(value, known)}`,
        'warning',
      );
    }
    return name === 'lemma' || name === 'form' ? values.map((v) => v.toLowerCase()) : values;
  }

  penalty(node: SyntaxNode): number {
    const amount = Number(this.text(node));
    if (amount > MAX_PENALTY) this.report(node, `A penalty is at most ${MAX_PENALTY}.`);
    return Math.round(amount * UNIT);
  }

  fact(relations: readonly string[], side: number, template?: Template): number {
    const key = [relations, side, template?.id].join(' ');
    if (!this.factsByKey.has(key)) {
      this.factsByKey.set(key, this.facts.length);
      this.facts.push({ relations: new Set(relations), side, template });
    }
    return this.factsByKey.get(key)!;
  }
}

export function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts = [];
  for (let part = node.firstChild; part; part = part.nextSibling) {
    if (part.name !== 'Comment') parts.push(part);
  }
  return parts;
}
