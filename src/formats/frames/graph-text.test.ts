import { expect, test } from 'vitest';
import { readGraphText } from './graph-text';

test('nodes that nothing leads to are roots, and a cycle gets one too', () => {
  const { roots, nodes } = readGraphText('b: x=y: z\na: top\n\nc: one\nd: two\na=b\nc=d\nd = c\n');
  expect(roots).toEqual(['a', 'c']);
  expect(nodes.get('a')).toEqual({ text: 'top', children: ['b'] });
  expect(nodes.get('b').text).toBe('x=y: z');
});

test.each([
  ['a: x\nwhat is this', /Expected/],
  ['a: x\na: y', /twice/],
  ['a: x\na=b', /no node "b"/],
])('%j is refused at its second line', (text, message) => {
  expect(() => readGraphText(text)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringMatching(message) }),
  );
});
