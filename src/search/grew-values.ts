// What a request of Grew's says of one value, of a node's features, and of an edge's label.
import { attributeNamed, passes, valuesOf, type Searched } from './attributes';
import { ROOT } from '../corpus/tree';
import { matcherOf, matcherOfOcaml, unquoted, type ValueTest } from './expressions';
import type { Remark, Token } from './query';
import type { Tokens } from './tokens';
import { warningsOnValue } from './values';

export const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_'-]*\$?$/u;

/** The anchor's only feature. */
const ANCHOR_FORM = '__0__';

export interface Feature {
  readonly name: string;
  /** It is given the empty text for a feature that is absent. */
  readonly test: ValueTest;
}

export const isAbsent: ValueTest = (value) => value === '';
const isPresent: ValueTest = (value) => value !== '';

export function featureValues(name: string, searched: Searched, word: number): string[] {
  if (word === ROOT) return [name === 'form' ? ANCHOR_FORM : ''];
  return valuesOf(attributeNamed(name), searched, word);
}

export function testOfFeatures(features: readonly Feature[]) {
  const fitsAnchor = features.every(({ name, test }) => test(name === 'form' ? ANCHOR_FORM : ''));
  const conditions = features.map(({ name, test }) => ({ test, valueOf: attributeNamed(name) }));
  const condition: Parameters<typeof passes>[0] = (searched, word, analysis) =>
    conditions.every(({ test, valueOf }) => test(valueOf(searched, word, analysis)));
  return (searched: Searched, word: number) =>
    word === ROOT ? fitsAnchor : passes(condition, searched, word);
}

export class ValueReader {
  readonly attributes: Token[] = [];
  readonly warnings: Remark[] = [];

  constructor(private readonly tokens: Tokens) {}

  attribute(): string {
    const name = this.tokens.take(NAME, 'a feature, such as upos');
    this.attributes.push(name);
    return name.text;
  }

  /** `[upos=VERB, !Tense]` */
  features(): Feature[] {
    const { tokens } = this;
    tokens.expect('[');
    const features = tokens.isAt(']')
      ? []
      : tokens.separated(',', () => this.feature(() => this.attribute()));
    tokens.expect(']', '"," or "]"');
    return features;
  }

  private feature(readName: () => string): Feature {
    if (this.tokens.accept('!')) return { name: readName(), test: isAbsent };
    const name = readName();
    return { name, test: this.tokens.isAt(',', ']') ? isPresent : this.comparison(name) };
  }

  /** `= a|b`, or `<> a|b`, which a feature that is absent does not satisfy. */
  comparison(name: string): ValueTest {
    const isEqual = this.tokens.take(/^(=|<>)$/, '"=" or "<>"').text === '=';
    const test = this.alternatives(() => this.value(name));
    return (value) => value !== '' && test(value) === isEqual;
  }

  private alternatives(read: () => ValueTest): ValueTest {
    const tests = this.tokens.separated('|', read);
    return tests.length === 1 ? tests[0]! : (value) => tests.some((test) => test(value));
  }

  private value(name: string): ValueTest {
    const token = this.tokens.take(/^(re"|["/]).|^[\p{L}\p{N}_*]/su, 'a value');
    const { text } = token;
    if (text === '*') return isPresent;
    if (text.startsWith('re"')) return matcherOfOcaml(text.slice(3, -1), token);
    if (text.startsWith('/')) {
      return matcherOf(text.slice(1, text.lastIndexOf('/')), token, text.endsWith('i'));
    }
    if (text.startsWith('"')) return this.literal(name, unquoted(token), token);
    if (this.tokens.isAt('.')) this.tokens.fail("Ramec's Grew does not have lexicons.", token);
    let whole = text;
    while (name === 'deprel' && this.tokens.isAt(':', '@')) {
      whole += this.tokens.next().text + this.tokens.take(NAME, 'a subtype').text;
    }
    if (name === 'deprel' && whole.startsWith('E:')) this.refuseEnhanced(token);
    return this.literal(name, whole, token);
  }

  private literal(name: string, wanted: string, token: Token): ValueTest {
    this.warnings.push(...warningsOnValue(name, wanted, token));
    return (value) => value === wanted;
  }

  /** What stands between `-[` and `]->`. */
  label(): ValueTest {
    const { tokens } = this;
    if (!tokens.isAt('!') && !/^(=|<>)$/.test(tokens.peek(1).text)) {
      const isWanted = !tokens.accept('^');
      const test = this.alternatives(() => this.value('deprel'));
      return (label) => test(label) === isWanted;
    }
    const features = tokens.separated(',', () => this.feature(() => this.partOfLabel()));
    return (label) => features.every(({ name, test }) => test(partOf(label, name)));
  }

  partOfLabel(): string {
    if (this.tokens.isAt('enhanced')) this.refuseEnhanced();
    return this.tokens.take(/^(1|2|deep|label)$/, '1, 2 or label').text;
  }

  private refuseEnhanced(token?: Token): never {
    this.tokens.fail("Ramec's Grew does not have enhanced dependencies.", token);
  }
}

/** Of `obl:arg`, 1 is `obl` and 2 is `arg`. */
export function partOf(label: string, part: string): string {
  const parts = /^(?<p1>[^:@]*):?(?<p2>[^@]*)@?(?<pdeep>.*)$/s.exec(label)!.groups!;
  return parts[`p${part}`] ?? label;
}
