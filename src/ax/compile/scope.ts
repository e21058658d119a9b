import type { SyntaxNode } from '@lezer/common';
import type { Analysis } from '../../corpus/sentence';
import type { Structure } from '../../unification/structure';
import type { Call, Span } from '../program';
import { Sieves } from '../sieves';
import type { Diagnostic } from './diagnostic';

/** What a grammar may refer to outside its own text. */
export interface Library {
  /** For instant structures. */
  analysesOf(form: string): readonly Analysis[] | undefined;
  /** For `use`: the texts of other grammars, by name. */
  readonly grammars: ReadonlyMap<string, string>;
}

interface Range {
  readonly from: number;
  readonly to: number;
}

/** A shortcut or an instant structure where it stands, with its value there. */
export interface Mention extends Range {
  readonly structure: Structure;
}

/** Gives up the statement being compiled, whose error is already reported. */
export class Abandoned extends Error {}

/** One grammar's text, the names defined in it so far, and what is wrong with it. */
export class Scope {
  readonly shortcuts = new Map<string, Structure>();
  readonly procedures = new Map<string, Call>();
  readonly diagnostics: Diagnostic[] = [];
  readonly mentions: Mention[] = [];
  private readonly lineStarts: number[];

  constructor(
    readonly grammar: string,
    readonly source: string,
    readonly library: Library,
    /** Shared with the grammars that it uses. */
    readonly sieves = new Sieves(),
  ) {
    this.lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
  }

  text({ from, to }: Range): string {
    return this.source.slice(from, to);
  }

  /** A name, or the contents of a string. */
  unquoted(node: SyntaxNode): string {
    const text = this.text(node);
    return node.name === 'String' ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : text;
  }

  labelOf(node: SyntaxNode): string | undefined {
    const name = node.getChild('Label')?.firstChild;
    return name ? this.unquoted(name) : undefined;
  }

  /** What filters and rules have in common. */
  identity(node: SyntaxNode): { name: string; span: Span; debug: boolean } {
    return {
      name: this.labelOf(node) ?? `line ${this.lineOf(node.from)}`,
      span: this.span(node),
      debug: node.firstChild?.name === 'debug',
    };
  }

  mention({ from, to }: Range, structure: Structure): Structure {
    this.mentions.push({ from, to, structure });
    return structure;
  }

  /** The value of the shortcut that this node names, if it names one. */
  shortcut(reference: Range): Structure | undefined {
    const structure = this.shortcuts.get(this.text(reference));
    return structure && this.mention(reference, structure);
  }

  span({ from, to }: Range): Span {
    return { grammar: this.grammar, from, to };
  }

  lineOf(offset: number): number {
    return this.lineStarts.findLastIndex((start) => start <= offset) + 1;
  }

  warn(range: Range, message: string): void {
    this.report('warning', range, message);
  }

  error(range: Range, message: string, unknownForm?: string): void {
    this.report('error', range, message, unknownForm);
  }

  abandon(range: Range, message: string): never {
    this.error(range, message);
    throw new Abandoned();
  }

  private report(
    severity: Diagnostic['severity'],
    range: Range,
    message: string,
    unknownForm?: string,
  ): void {
    if (this.diagnostics.some((d) => d.from === range.from && d.message === message)) return;
    const line = this.lineOf(range.from);
    const column = range.from - this.lineStarts[line - 1]! + 1;
    this.diagnostics.push({ ...this.span(range), severity, line, column, message, unknownForm });
  }
}

/** A node's children, less comments and brackets. */
export function partsIn(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (!child.type.isSkipped && !/^[[\](){}]$/.test(child.name)) parts.push(child);
  }
  return parts;
}
