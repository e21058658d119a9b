import { QueryError, type Token } from './query';

const MAX_DEPTH = 100;

/** The tokens of a query, read from the left. The last is empty, and stands for its end. */
export class Tokens {
  private readonly all: Token[];
  private position = 0;
  private depth = 0;

  /** What the global `pattern` matches is a token, unless its group `skip` did. */
  constructor(source: string, pattern: RegExp) {
    this.all = [...source.matchAll(pattern)]
      .filter(({ groups }) => !groups?.skip)
      .map(({ 0: text, index }) => ({ text, from: index, to: index + text.length }));
    this.all.push({ text: '', from: source.length, to: source.length });
  }

  peek(ahead = 0): Token {
    return this.all[this.position + ahead] ?? this.all.at(-1)!;
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  isAt(...texts: string[]): boolean {
    return texts.includes(this.peek().text);
  }

  /** The next token, if it is one of these. */
  accept(...texts: string[]): Token | undefined {
    return this.isAt(...texts) ? this.next() : undefined;
  }

  expect(text: string, what = `"${text}"`): Token {
    return this.accept(text) ?? this.expected(what);
  }

  /** The next token, which must be of this shape. */
  take(shape: RegExp, what: string): Token {
    return shape.test(this.peek().text) ? this.next() : this.expected(what);
  }

  /** One or more items, with the separator between them. */
  separated<T>(separator: string, read: () => T): T[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) this.fail('This is nested too deeply.');
    const inner = read();
    this.depth--;
    return inner;
  }

  expected(what: string): never {
    const { text } = this.peek();
    if (/^["']$/.test(text)) this.fail('This quotation mark is never closed.');
    if (/^[„“”]$/.test(text)) this.fail('Write straight quotation marks, as in "dát".');
    const found = text ? `found ${/^["']/.test(text) ? text : `"${text}"`}` : 'the query ends';
    this.fail(`Expected ${what}, but ${found}.`);
  }

  fail(message: string, token = this.peek()): never {
    throw new QueryError(token, message);
  }
}
