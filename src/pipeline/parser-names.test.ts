import { expect, test } from 'vitest';
import { fullParserName, ruleLanguageOf, splitParserName } from './parser-names';

test.each([
  ['cs/very-simple', 'ax'],
  ['treeton', 'ax'],
  ['my.pushdown.ax', 'ax'],
  ['ru/syntax.treeton', 'treeton'],
  ['MY.PUSHDOWN', 'pushdown'],
])('the grammar %s is in %s', (name, language) => {
  expect(ruleLanguageOf(name)).toBe(language);
});

test.each([
  ['statistical', undefined, ''],
  ['pushdown', undefined, 'cs/prepositions.government'],
  ['pushdown', '', ''],
  ['this + that', '', ''],
  ['this + that', 'my.government', 'my.government'],
])('%s with government %j is followed by %j', (parser, asked, government) => {
  const name = fullParserName({ parser, government: asked });
  expect(splitParserName(name)).toEqual({ parser, government });
});
