// The Corpus Query Language, as Manatee has it in KonText and Sketch Engine.
import { attributeNamed, isOfTree, type Condition } from './attributes';
import { isLiteral, matcherOf, unquoted, type ValueTest } from './expressions';
import type { Query, Remark, Token } from './query';
import { anyOf, atEnd, atStart, finderOf, inOrder, oneWord, repeated, type Step } from './sequence';
import { Tokens } from './tokens';
import { warningsOnValue } from './values';

const TOKENS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\p{L}\p{N}_]+|!==|!=|==|[<>]=|%\w+|\S/gsu;
const STRING = /^["']./s;
const NAME = /^[\p{L}\p{N}_]+$/u;
const NUMBER = /^\d+$/;

const COUNTS = new Map<string, readonly [number, number]>([
  ['?', [0, 1]],
  ['*', [0, Infinity]],
  ['+', [1, Infinity]],
]);

const LEFT_OUT = new Map(
  Object.entries({
    meet: '"meet"; write the words in order, with []{0,5} between them',
    union: '"union"; write | between the two',
    containing: '"containing"',
    ws: 'word sketches ("ws")',
    term: 'terms ("term")',
    swap: '"swap"',
    ccoll: '"ccoll"',
    '~': 'the thesaurus ("~")',
    '#': 'positions in the corpus ("#")',
    '<=': 'the comparison "<="',
    '>=': 'the comparison ">="',
  }),
);

export function readCql(source: string): Query {
  return new CqlReader(source).query();
}

class CqlReader {
  private readonly tokens: Tokens;
  private readonly nodes: string[] = [];
  private readonly attributes: Token[] = [];
  private readonly warnings: Remark[] = [];
  private isPlain = true;

  constructor(private readonly source: string) {
    this.tokens = new Tokens(source, TOKENS);
  }

  query(): Query {
    const { tokens, nodes, attributes, warnings } = this;
    const step = this.choice();
    while (tokens.isAt('within')) this.within();
    if (tokens.isAt('&')) this.refuse('global conditions, such as & 1.tag = 2.tag; use Grew');
    if (tokens.isAt('!') && /^(within|containing)$/.test(tokens.peek(1).text)) {
      this.refuse(`"!${tokens.peek(1).text}"`);
    }
    tokens.accept(';');
    tokens.expect('', 'a word in square brackets');
    return {
      language: 'cql',
      nodes,
      attributes,
      warnings,
      needsTree: attributes.some(({ text }) => isOfTree(text)),
      axPattern: this.isPlain ? this.source : undefined,
      find: finderOf(step, nodes.length),
    };
  }

  /** A hit lies within a sentence anyway. */
  private within(): void {
    const { tokens } = this;
    const word = tokens.next();
    if (!['<', 's', '/', '>'].every((text) => tokens.accept(text))) {
      this.refuse('"within", but for "within <s/>"', word);
    }
  }

  private choice(): Step {
    return this.tokens.nested(() => anyOf(this.tokens.separated('|', () => this.sequence())));
  }

  private sequence(): Step {
    const steps = [this.repetition()];
    while (!this.tokens.isAt('', '|', ')', '&', '!', ';', 'within')) steps.push(this.repetition());
    return inOrder(steps);
  }

  private repetition(): Step {
    const { tokens } = this;
    const step = this.element();
    const sign = tokens.accept(...COUNTS.keys());
    if (sign) return repeated(step, ...COUNTS.get(sign.text)!);
    const brace = tokens.accept('{');
    if (!brace) return step;
    const number = () => Number(tokens.take(NUMBER, 'a number').text);
    const min = tokens.isAt(',') ? 0 : number();
    const max = !tokens.accept(',') ? min : tokens.isAt('}') ? Infinity : number();
    const { to } = tokens.expect('}');
    if (min > max) tokens.fail('This count runs backwards.', { ...brace, to });
    return repeated(step, min, max);
  }

  private element(): Step {
    const { tokens } = this;
    if (tokens.peek(1).text === ':') {
      const { text } = tokens.take(NAME, 'a name');
      tokens.next();
      if (!this.nodes.includes(text)) this.nodes.push(text);
      return oneWord(this.word(), this.nodes.indexOf(text));
    }
    if (tokens.isAt('<')) return this.edgeOfSentence();
    if (!tokens.accept('(')) return oneWord(this.word());
    const step = this.choice();
    tokens.expect(')');
    return step;
  }

  private edgeOfSentence(): Step {
    const { tokens } = this;
    const opening = tokens.next();
    const step = tokens.accept('/') ? atEnd : atStart;
    if (tokens.accept('s') && tokens.accept('>')) return step;
    this.refuse('structures, but for <s> and </s>', opening);
  }

  private word(): Condition {
    const { tokens } = this;
    if (STRING.test(tokens.peek().text)) return this.comparison('word', '=');
    this.refuseLeftOut();
    tokens.expect('[', 'a word in square brackets');
    const condition = tokens.isAt(']') ? () => true : this.either();
    tokens.expect(']', '"&", "|" or "]"');
    return condition;
  }

  private either(): Condition {
    const parts = this.tokens.separated('|', () => this.both());
    return parts.length === 1 ? parts[0]! : (s, word, a) => parts.some((part) => part(s, word, a));
  }

  private both(): Condition {
    const parts = this.tokens.separated('&', () => this.tokens.nested(() => this.condition()));
    return parts.length === 1 ? parts[0]! : (s, word, a) => parts.every((part) => part(s, word, a));
  }

  private condition(): Condition {
    const { tokens } = this;
    if (tokens.accept('!')) return negated(tokens.nested(() => this.condition()));
    if (tokens.accept('(')) {
      const inner = this.either();
      tokens.expect(')');
      return inner;
    }
    this.refuseLeftOut();
    const name = tokens.take(NAME, 'an attribute, such as lemma');
    this.attributes.push(name);
    this.refuseLeftOut();
    const sign = tokens.take(/^!?==?$|^!=$/, '"=" or "!="').text;
    const condition = this.comparison(name.text, sign);
    return sign.startsWith('!') ? negated(condition) : condition;
  }

  private comparison(name: string, sign: string): Condition {
    const { tokens } = this;
    const value = tokens.take(STRING, 'a value in quotes');
    const expression = value.text.slice(1, -1);
    const flag = tokens.peek().text.startsWith('%') ? tokens.next() : undefined;
    if (flag && flag.text !== '%c') this.refuse(`the flag "${flag.text}"`, flag);
    const literal = unquoted(value);
    const test: ValueTest = sign.endsWith('==')
      ? (each) => each === literal
      : matcherOf(expression, value, flag !== undefined);
    if (isLiteral(expression) && !flag)
      this.warnings.push(...warningsOnValue(name, literal, value));
    else this.isPlain = false;

    const attribute = attributeNamed(name);
    // As in KonText, each feature is a value of `feats` by itself.
    const fits: ValueTest =
      name === 'feats' ? (all) => test(all) || all.split('|').some(test) : test;
    return (searched, word, analysis) => fits(attribute(searched, word, analysis));
  }

  private refuseLeftOut(): void {
    const what = LEFT_OUT.get(this.tokens.peek().text);
    if (what) this.refuse(what);
  }

  private refuse(what: string, token?: Token): never {
    this.tokens.fail(`Ramec's CQL does not have ${what}.`, token);
  }
}

function negated(condition: Condition): Condition {
  return (searched, word, analysis) => !condition(searched, word, analysis);
}
