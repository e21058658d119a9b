// Regular expressions as corpus tools write them, run by JavaScript's engine.
import { QueryError, type Token } from './query';

export type ValueTest = (value: string) => boolean;

export class ExpressionError extends QueryError {}

const LETTERS = String.raw`\p{L}\p{M}\p{N}_`;
const EDGE = `(?:(?<=[${LETTERS}])(?![${LETTERS}])|(?<![${LETTERS}])(?=[${LETTERS}]))`;

const POSIX_CLASSES = new Map(
  Object.entries({
    alpha: String.raw`\p{L}\p{M}`,
    lower: String.raw`\p{Ll}`,
    upper: String.raw`\p{Lu}`,
    digit: '0-9',
    alnum: String.raw`\p{L}\p{M}\p{N}`,
    punct: String.raw`\p{P}\p{S}`,
    space: String.raw`\s`,
    xdigit: '0-9A-Fa-f',
  }),
);

const PIECES = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\[pP]\{[^}]*\}|\\.|\{\d+(?:,\d*)?\}|./gsu;

/** Any sign may be escaped in those tools, but only a few in JavaScript. */
const escaped = (piece: string) =>
  /[a-z\d]/i.test(piece) ? piece : `\\u{${piece.codePointAt(1)!.toString(16)}}`;

function inJavaScript(piece: string): string {
  if (piece.length > 1 && piece.startsWith('[')) {
    return piece
      .replace(/\[:(\w+):\]|\\./gsu, (inner, name?: string) => {
        if (name) return POSIX_CLASSES.get(name) ?? inner;
        return inner === '\\w' ? LETTERS : escaped(inner);
      })
      .replace(/^(\[\^?)\]/, '$1\\]');
  }
  // JavaScript's own know only the letters of English.
  if (piece === '\\w') return `[${LETTERS}]`;
  if (piece === '\\W') return `[^${LETTERS}]`;
  if (piece === '\\b') return EDGE;
  if (piece.length > 1 && piece.startsWith('\\')) return escaped(piece);
  return /^[\]{}]$/.test(piece) ? `\\${piece}` : piece;
}

export const isLiteral = (expression: string) => !/[\\^$.|?*+()[\]{}]/.test(expression);

/** An expression in Perl's style, which must match the whole value. */
export function matcherOf(expression: string, token: Token, ignoresCase = false): ValueTest {
  if (expression.startsWith('(?i)')) return matcherOf(expression.slice(4), token, true);
  if (isLiteral(expression) && !ignoresCase) return (value) => value === expression;
  try {
    // Alone first, so that a stray bracket cannot pair with those around it.
    const { source } = new RegExp(expression.replace(PIECES, inJavaScript), 'su');
    const whole = new RegExp(`^(?:${source})$`, ignoresCase ? 'isu' : 'su');
    return (value) => whole.test(value);
  } catch (error) {
    const cause = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    const advice = String.raw`For a sign itself, write \ before it, as in "\?".`;
    throw new ExpressionError(token, `This is no regular expression: ${cause}. ${advice}`);
  }
}

/** Grew's `re"…"` writes groups and choices as `\(a\|b\)`. Perl's way is taken too, where it makes sense. */
export function matcherOfOcaml(expression: string, token: Token): ValueTest {
  const translated = (bare: (sign: string) => string) =>
    expression.replace(PIECES, (piece) =>
      /^\\[(|)]$/.test(piece) ? piece[1]! : /^[(|)]$/.test(piece) ? bare(piece) : piece,
    );
  try {
    return matcherOf(translated(String), token);
  } catch {
    return matcherOf(
      translated((sign) => `\\${sign}`),
      token,
    );
  }
}

/** The text of a string that is no expression. */
export const unquoted = ({ text }: Token) => text.slice(1, -1).replace(/\\(["'\\])/g, '$1');
