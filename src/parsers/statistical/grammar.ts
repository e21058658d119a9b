import { didYouMean, type Diagnostic } from '../../ax/compile/diagnostic';
import { diagnosticAt, tokensByLine, type Token } from '../../ax/compile/line-tokens';
import { keyOf, KINDS, type Template } from './features';
import type { Model } from './model';
import { ATOMS, FACTS, PLACES, PROPERTIES } from './vocabulary';

export const KEYWORDS = ['weights', 'use', ...KINDS];
export const BUILT_IN = 'built-in';
export const NO_WEIGHTS = 'none';

export interface WrittenTemplate extends Template {
  /** The whole line, without its comment. */
  readonly written: Token;
}

interface Grammar {
  /** `BUILT_IN`, `NO_WEIGHTS`, or a name in its quotes. Missing only along with an error. */
  readonly weights?: Token;
  /** The name of an AX grammar, in its quotes. Missing only along with an error. */
  readonly guide?: Token;
  readonly templates: readonly WrittenTemplate[];
  readonly diagnostics: readonly Diagnostic[];
}

const TOKEN = /#[^]*|"[^"]*"?|[^\s"#]+/g;
const QUOTED = /^"[^"]+"$/;
const MAX_SUGGESTED = 40;

export function unquoted({ text }: Token): string {
  return text.slice(1, -1);
}

export function readGrammar(name: string, source: string): Grammar {
  const diagnostics: Diagnostic[] = [];
  const report = (...args: Parameters<typeof diagnosticAt>) =>
    diagnostics.push(diagnosticAt(...args));
  const templates = new Map<string, WrittenTemplate>();
  const settings = new Map<string, Token | undefined>();

  function readSetting(keyword: Token, [value, extra]: readonly Token[]): void {
    const words = keyword.text === 'weights' ? [BUILT_IN, NO_WEIGHTS] : [];
    const isValid = value && (QUOTED.test(value.text) || words.includes(value.text));
    const expected =
      keyword.text === 'weights'
        ? `${words.join(', ')}, or a model's name in quotes`
        : "an AX grammar's name in quotes";
    if (settings.has(keyword.text))
      report(keyword, `Only one line may start with "${keyword.text}".`);
    else if (!isValid) report(value ?? keyword, `After "${keyword.text}" comes ${expected}.`);
    else if (extra) report(extra, 'The line should end here.');
    settings.set(keyword.text, isValid ? value : undefined);
  }

  function readTemplate(kind: Template['kind'], keyword: Token, atoms: readonly Token[]): void {
    const unknown = atoms.filter(({ text }) => !ATOMS.includes(text));
    for (const atom of unknown) report(atom, describeUnknown(atom.text));
    if (atoms.length === 0) {
      report(keyword, `A template names what it looks at, as in "${kind} word.kind head.kind".`);
    } else if (unknown.length === 0) {
      const names = atoms.map(({ text }) => text);
      const written = { ...keyword, to: atoms.at(-1)!.to, text: [kind, ...names].join(' ') };
      const template = { kind, atoms: names, written };
      const earlier = templates.get(keyOf(template));
      if (earlier) report(written, `This repeats line ${earlier.written.line}.`, 'warning');
      else templates.set(keyOf(template), template);
    }
  }

  for (const [keyword, ...rest] of tokensByLine(name, source, TOKEN)) {
    if (!keyword) continue;
    const { text } = keyword;
    const kind = KINDS.find((each) => each === text);
    if (kind) readTemplate(kind, keyword, rest);
    else if (text === 'weights' || text === 'use') readSetting(keyword, rest);
    else
      report(
        keyword,
        `A line starts with weights, use, shortlist, arc or label.${suggest(text, KEYWORDS)}`,
      );
  }

  const start = { grammar: name, from: 0, to: 0, line: 1, column: 1, text: '' };
  if (!settings.has('weights')) report(start, `Name the weights, as in: weights ${BUILT_IN}`);
  if (!settings.has('use')) report(start, 'Name the guiding grammar, as in: use "cs/reduction"');
  const [weights, guide] = [settings.get('weights'), settings.get('use')];
  return { weights, guide, templates: [...templates.values()], diagnostics };
}

function suggest(text: string, known: readonly string[]): string {
  return text.length > MAX_SUGGESTED ? '' : didYouMean(text, known);
}

function describeUnknown(atom: string): string {
  const choose = (text: string, what: string, known: readonly string[]) =>
    `"${text}" is no ${what}.${suggest(text, known) || ` There are: ${known.join(', ')}.`}`;
  const dot = atom.indexOf('.');
  if (dot < 0) {
    if (ATOMS.includes(`word.${atom}`)) return `Say whose it is, as in "word.${atom}".`;
    if (ATOMS.includes(`${atom}.kind`)) return `Name a property of it, as in "${atom}.kind".`;
    return choose(atom, 'fact about an arc', FACTS);
  }
  const place = atom.slice(0, dot);
  return ATOMS.includes(`${place}.kind`)
    ? choose(atom.slice(dot + 1), 'property of a word', PROPERTIES)
    : choose(place, 'word around an arc', PLACES);
}

/** The same grammar, with the weights of that model. */
export function withWeights(source: string, model: string): string {
  const { weights } = readGrammar('', source);
  return weights
    ? `${source.slice(0, weights.from)}"${model}"${source.slice(weights.to)}`
    : `weights "${model}"\n${source}`;
}

/** The grammar with which a model was trained. */
export function grammarOfModel(name: string, { guide, templates }: Model): string {
  return [`weights "${name}"`, `use "${guide}"`, ...templates].join('\n');
}
