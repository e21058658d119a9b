import type { SyntaxNode } from '@lezer/common';
import type { Rule } from '../program';
import type { Scope } from './scope';

type ArrowOptions = Pick<Rule, 'firstStartOnly' | 'firstEndOnly' | 'limit'>;

const LIMITS: Readonly<Record<string, (x: number, words: number) => number>> = {
  times: (x, words) => words * x,
  pow: (x, words) => x ** words,
  exp: (x, words) => words ** x,
};

/** The options written into an arrow, as in `--detstart-times(1)-->` (§5.5.4 and §5.6.3). */
export function readArrow(scope: Scope, node: SyntaxNode): ArrowOptions {
  const written: string[] = scope.text(node).match(/!|[^-!>]+/g) ?? [];
  const limits: ((words: number) => number)[] = [];
  for (const option of written) {
    const [, name = '', x] = /^(times|pow|exp)\((\d+)\)$/.exec(option) ?? [];
    const limit = LIMITS[name];
    if (limit) limits.push((words) => limit(Number(x), words));
    else if (option === 'once') limits.push(() => 1);
    else if (!['!', 'detstart', 'detend'].includes(option)) {
      const options = '!, detstart, detend, once, times(X), pow(X) and exp(X)';
      scope.abandon(node, `An arrow has no option "${option}"; there are ${options}.`);
    }
  }
  if (limits.length > 1) scope.abandon(node, 'An arrow takes one limit at most.');
  return {
    firstStartOnly: written.includes('!') || written.includes('detstart'),
    firstEndOnly: written.includes('!') || written.includes('detend'),
    limit: limits[0],
  };
}
