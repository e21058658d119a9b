import { ExternalTokenizer } from '@lezer/lr';
import { tightDot } from './ax.grammar.terms';

const DOT = 46;
const matches = (pattern: RegExp, code: number) =>
  code >= 0 && pattern.test(String.fromCharCode(code));

export const dots = new ExternalTokenizer((input) => {
  if (input.next === DOT && matches(/\S/, input.peek(-1)) && matches(/[\p{L}_]/u, input.peek(1))) {
    input.acceptToken(tightDot, 1);
  }
});
