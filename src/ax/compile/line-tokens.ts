import type { Span } from '../program';
import type { Diagnostic } from './diagnostic';

// For the rule languages that are read a line at a time, and need no parser of their own.

export interface Token extends Span {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** Gives up one statement. Those after it are still read. */
export class TokenError extends Error {
  constructor(
    readonly token: Token,
    message: string,
  ) {
    super(message);
  }
}

/** The lines that have any tokens. A match of the global `pattern` that starts with `#` is a comment. */
export function tokensByLine(grammar: string, source: string, pattern: RegExp): Token[][] {
  let start = 0;
  return source.split('\n').flatMap((line, i) => {
    const tokens = [...line.matchAll(pattern)]
      .filter(([text]) => !text.startsWith('#'))
      .map(({ 0: text, index }) => {
        const from = start + index;
        return { grammar, text, from, to: from + text.length, line: i + 1, column: index + 1 };
      });
    start += line.length + 1;
    return tokens.length > 0 ? [tokens] : [];
  });
}

/** A piece of a token, so that an error can point inside it. */
export function pieceOf(token: Token, offset: number, text: string): Token {
  const from = token.from + offset;
  return { ...token, text, from, to: from + text.length, column: token.column + offset };
}

export function spanOf(tokens: readonly Token[]): Span {
  const { grammar, from } = tokens[0]!;
  return { grammar, from, to: tokens.at(-1)!.to };
}

export function diagnosticAt(
  { grammar, from, to, line, column }: Token,
  message: string,
  severity: Diagnostic['severity'] = 'error',
): Diagnostic {
  return { grammar, from, to, line, column, severity, message };
}
