import { didYouMean, isError, type Diagnostic } from '../../ax/compile/diagnostic';
import {
  diagnosticAt,
  spanOf,
  TokenError,
  tokensByLine,
  type Token,
} from '../../ax/compile/line-tokens';
import { append } from '../../common/collections';
import type { ValencyLanguage } from '../../languages/valency';
import { FUNCTORS, isActant } from '../entries/functors';
import {
  DEGREES,
  FIRST_WEAK,
  GOVERNING,
  GROUNDS,
  type GovernmentTable,
  type Ground,
  type Meaning,
  type Meanings,
  type GovernorRule,
  type TableRule,
  type WordClass,
} from './government-table';

export const STATEMENTS = 'limit barrier overrule weak derive class govern verbal'.split(' ');
export const SIDES = ['before', 'after'];

/** Stands in `govern` for the verbs that the built-in list of government has with the form. */
export const KNOWN_VERBS = '@known';

const KINDS = [...GOVERNING, 'proper', 'year'];
const FORM = /^([\p{Ll}_]+\+)?[2-7]$/u;
const MAX_LIMIT = 50;
const TOKEN = /#[^]*|->|=|(?:(?!->)[^\s=#])+/g;

/** The table is undefined if any diagnostic is an error. Each faulty statement gets one. */
export function readGovernmentTable(
  grammar: string,
  source: string,
  language: ValencyLanguage,
): { table: GovernmentTable | undefined; diagnostics: Diagnostic[] } {
  const reader = new GovernmentReader(language.wordClasses);
  for (const statement of statementsOf(grammar, source)) {
    try {
      reader.read(statement);
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      reader.diagnostics.push(diagnosticAt(error.token, error.message));
    }
  }
  const { table, diagnostics } = reader;
  return { table: diagnostics.some(isError) ? undefined : table, diagnostics };
}

/** The rows of meanings in a table of government, as plain data; undefined if it has errors. */
export function readMeanings(source: string, language: ValencyLanguage): Meanings | undefined {
  return readGovernmentTable('', source, language).table?.meanings;
}

/** A statement takes a line, and the indented lines after it. */
function statementsOf(grammar: string, source: string): Token[][] {
  const statements: Token[][] = [];
  for (const token of tokensByLine(grammar, source, TOKEN).flat()) {
    if (token.column === 1 || statements.length === 0) statements.push([]);
    statements.at(-1)!.push({ ...token, text: token.text.normalize() });
  }
  return statements;
}

class GovernmentReader {
  readonly diagnostics: Diagnostic[] = [];
  readonly table = {
    meanings: new Map<string, Meaning[]>(),
    strong: new Map<string, GovernorRule[]>(),
    rules: [] as TableRule[],
    weak: DEGREES.slice(FIRST_WEAK).map((): string[] => []),
    limits: new Map<string, number>(),
    barriers: new Set<string>(),
    derivations: [] as [string, string][],
    verbal: [] as GovernorRule[],
    grounds: new Set<Ground>(),
  };
  private readonly classes: Map<string, ReadonlySet<string>>;
  private tokens: readonly Token[] = [];
  private at = 0;

  constructor(builtIn: ValencyLanguage['wordClasses']) {
    this.classes = new Map([
      ...Object.entries(builtIn),
      ...KINDS.map((kind) => [kind, new Set([`@${kind}`])] as const),
    ]);
  }

  read(tokens: readonly Token[]): void {
    [this.tokens, this.at] = [tokens, 0];
    const { table } = this;
    if (this.accept('limit')) this.limit();
    else if (this.accept('class')) this.wordClass();
    else if (this.accept('govern')) this.govern();
    else if (this.accept('verbal')) this.verbal();
    else if (this.accept('derive')) this.derive();
    else if (this.accept('weak')) this.weak();
    else if (this.accept('barrier'))
      this.repeat(() => table.barriers.add(this.next('a word').text));
    else if (this.accept('overrule')) this.repeat(() => table.grounds.add(this.oneOf(GROUNDS)));
    else this.meaning();
  }

  private limit(): void {
    const governor = this.oneOf(GOVERNING);
    this.repeat(() => {
      const side = this.oneOf(SIDES);
      const count = this.next('a number of words');
      if (!/^\d+$/.test(count.text) || Number(count.text) > MAX_LIMIT) {
        throw new TokenError(count, `A limit is a number of words, from 0 to ${MAX_LIMIT}.`);
      }
      this.table.limits.set(`${governor} ${side}`, Number(count.text));
    });
  }

  private weak(): void {
    const degree = DEGREES.indexOf(this.oneOf(DEGREES.slice(FIRST_WEAK)));
    this.oneOf(['=']);
    this.repeat(() => this.table.weak[degree - FIRST_WEAK]!.push(this.functor()));
  }

  private derive(): void {
    const ending = () => {
      const token = this.next('an ending such as *ání');
      if (!/^\*\p{L}+$/u.test(token.text))
        throw new TokenError(token, 'An ending is written as *ání.');
      return token.text.slice(1);
    };
    const derived = ending();
    this.oneOf(['->']);
    this.repeat(() => this.table.derivations.push([derived, ending()]));
  }

  private wordClass(): void {
    const name = this.next('the name of a class');
    if (!/^\p{L}[\p{L}\d_]*$/u.test(name.text) || [...KINDS, 'known'].includes(name.text)) {
      throw new TokenError(name, `A class cannot be called "${name.text}".`);
    }
    // Known even if faulty, so that its uses are not reported too.
    if (!this.classes.has(name.text)) this.classes.set(name.text, new Set());
    this.oneOf(['=']);
    this.classes.set(name.text, this.words([]).members);
  }

  private govern(): void {
    const form = this.form();
    this.oneOf(['=']);
    const rule = {
      name: `govern ${form}`,
      span: spanOf(this.tokens),
      governors: this.words([], true),
    };
    append(this.table.strong, form, rule);
    this.table.rules.push(rule);
  }

  private verbal(): void {
    const governors = this.words([]);
    const rule = { name: `verbal ${this.tokens[1]!.text}`, span: spanOf(this.tokens), governors };
    this.table.verbal.push(rule);
    this.table.rules.push(rule);
  }

  private meaning(): void {
    const first = this.tokens[0]!;
    if (!/[+\d]/.test(first.text)) {
      const expected = `a form such as na+4, or one of: ${STATEMENTS.join(', ')}`;
      throw new TokenError(first, `Expected ${expected}.${didYouMean(first.text, STATEMENTS)}`);
    }
    const form = this.form();
    const fillers = this.accept('of') ? this.words(['under', '->']) : undefined;
    const governors = this.accept('under') ? this.words(['of', '->']) : undefined;
    const conditions = this.tokens.slice(0, this.at).map(({ text }) => text);
    this.oneOf(['->']);
    const functor = this.functor();
    const rest = this.tokens.slice(this.at);
    const stray = rest.find(({ text }) => text === '->' || text === '=');
    if (stray) throw new TokenError(stray, 'An indented line continues the statement above it.');
    const gloss = rest.map(({ text }) => text).join(' ') || FUNCTORS.get(functor)!;
    const name = `${conditions.slice(0, 6).join(' ')}${conditions[6] ? ' …' : ''} -> ${functor}`;
    const row = { name, span: spanOf(this.tokens), fillers, governors, functor, gloss };
    const earlier = this.table.meanings.get(form) ?? [];
    if (earlier.some((each) => !each.fillers && !each.governors)) {
      const cause = `This row is never used: one above it takes every ${form}.`;
      this.diagnostics.push(diagnosticAt(first, cause, 'warning'));
    }
    append(this.table.meanings, form, row);
    this.table.rules.push(row);
  }

  private words(ends: readonly string[], mayBeKnown = false): WordClass {
    const members = new Set<string>();
    do {
      const token = this.next('a lemma, an *ending or a @class');
      const { text } = token;
      if (['->', '=', '*', ...ends].includes(text) || /.,$/.test(text)) {
        throw new TokenError(
          token,
          `Expected a lemma, an *ending or a @class, but found "${text}".`,
        );
      }
      const isClass = text.startsWith('@') && !(mayBeKnown && text === KNOWN_VERBS);
      const named = isClass ? this.classes.get(text.slice(1)) : [text];
      if (!named) {
        const names = [...this.classes.keys()].map((name) => `@${name}`);
        throw new TokenError(
          token,
          `No class "${text}" is defined above.${didYouMean(text, names)}`,
        );
      }
      for (const member of named) members.add(member);
    } while (this.at < this.tokens.length && !ends.includes(this.tokens[this.at]!.text));
    const endings = [...members].flatMap((each) => (each.startsWith('*') ? each.slice(1) : []));
    return { members, endings };
  }

  private form(): string {
    const token = this.next('a form such as na+4');
    if (FORM.test(token.text)) return token.text;
    throw new TokenError(
      token,
      'A form is a case from 2 to 7, or a preposition with one, as in na+4.',
    );
  }

  private functor(): string {
    const token = this.next('a functor');
    const { text } = token;
    if (isActant(text)) {
      throw new TokenError(token, `${text} is governed strongly: use an entry, or "govern".`);
    }
    if (FUNCTORS.has(text)) return text;
    throw new TokenError(
      token,
      `There is no functor "${text}".${didYouMean(text, FUNCTORS.keys())}`,
    );
  }

  private oneOf<T extends string>(choices: readonly T[]): T {
    const expected = choices.map((each) => `"${each}"`).join(' or ');
    const token = this.next(expected);
    const found = choices.find((each) => each === token.text);
    if (found) return found;
    throw new TokenError(token, `Expected ${expected}, but found "${token.text}".`);
  }

  private accept(text: string): boolean {
    if (this.tokens[this.at]?.text !== text) return false;
    this.at++;
    return true;
  }

  private next(expected: string): Token {
    const token = this.tokens[this.at++];
    if (token) return token;
    throw new TokenError(this.tokens.at(-1)!, `Expected ${expected} after this.`);
  }

  /** Once or more, to the end of the statement. */
  private repeat(read: () => unknown): void {
    do read();
    while (this.at < this.tokens.length);
  }
}
