import { didYouMean, type Diagnostic } from '../../ax/compile/diagnostic';
import { diagnosticAt, tokensByLine, type Token } from '../../ax/compile/line-tokens';
import { byCount } from '../../common/collections';
import { keyOf, KINDS, type Template } from './features';
import type { Model } from './model';
import type { Preferences } from './preferences';
import { ATOMS, FACTS, PLACES, PROPERTIES } from './vocabulary';

export const KEYWORDS = ['weights', 'use', ...KINDS, 'prefer'];
export const BUILT_IN = 'built-in';
export const NO_WEIGHTS = 'none';

export interface WrittenTemplate extends Template {
  /** The whole line, without its comment. */
  readonly written: Token;
}

interface Grammar {
  /** `BUILT_IN`, `NO_WEIGHTS`, or a name in its quotes. Missing only along with an error. */
  readonly weights?: Token;
  /** The name of an AX grammar, in its quotes. A parser may do without one. */
  readonly guide?: Token;
  readonly templates: readonly WrittenTemplate[];
  readonly preferences: Preferences;
  readonly diagnostics: readonly Diagnostic[];
}

const TOKEN = /#[^]*|"[^"]*"?|[^\s"#]+/g;
const QUOTED = /^"[^"]+"$/;
const NUMBER = /^[+-]?\d{1,3}(\.\d+)?$/;
const MAX_SUGGESTED = 40;

export function unquoted({ text }: Token): string {
  return text.slice(1, -1);
}

export function readGrammar(name: string, source: string): Grammar {
  const diagnostics: Diagnostic[] = [];
  const report = (...args: Parameters<typeof diagnosticAt>) =>
    diagnostics.push(diagnosticAt(...args));
  const templates = new Map<string, WrittenTemplate>();
  const preferences = new Map<string, Map<string, number>>();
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

  function readPreferences(keyword: Token, [lemma, ...pairs]: readonly Token[]): void {
    const example = 'as in "prefer čekat na+4 1.5"';
    if (!lemma || pairs.length === 0) {
      report(keyword, `Name a lemma, and then forms with their weights, ${example}.`);
      return;
    }
    const key = lemma.text.toLowerCase();
    const weights = preferences.get(key) ?? new Map<string, number>();
    for (let i = 0; i < pairs.length; i += 2) {
      const [form, weight] = [pairs[i]!, pairs[i + 1]];
      if (weight && NUMBER.test(weight.text)) weights.set(form.text, Number(weight.text));
      else report(weight ?? form, `After a form comes its weight, ${example}.`);
    }
    preferences.set(key, weights);
  }

  for (const [keyword, ...rest] of tokensByLine(name, source, TOKEN)) {
    if (!keyword) continue;
    const { text } = keyword;
    const kind = KINDS.find((each) => each === text);
    if (kind) readTemplate(kind, keyword, rest);
    else if (text === 'weights' || text === 'use') readSetting(keyword, rest);
    else if (text === 'prefer') readPreferences(keyword, rest);
    else
      report(
        keyword,
        `A line starts with weights, use, read, shortlist, arc, label or prefer.${suggest(text, KEYWORDS)}`,
      );
  }

  const start = { grammar: name, from: 0, to: 0, line: 1, column: 1, text: '' };
  if (!settings.has('weights')) report(start, `Name the weights, as in: weights ${BUILT_IN}`);
  const [weights, guide] = [settings.get('weights'), settings.get('use')];
  return { weights, guide, templates: [...templates.values()], preferences, diagnostics };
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

const LEARNED = '# Learned from the corpus, from here on: which word takes which preposition.';

/** The grammar without what it has learned from a corpus. */
export function withoutPreferences(source: string): string {
  return source.split(LEARNED)[0]!.trimEnd();
}

/** The grammar with these in place of those that it had learned. */
export function withPreferences(source: string, preferences: Preferences): string {
  const lines = [...preferences].map(([lemma, weights]) => {
    const pairs = byCount(weights).map(([form, weight]) => `${form} ${weight.toFixed(1)}`);
    return `prefer ${lemma}  ${pairs.join('  ')}`;
  });
  return [withoutPreferences(source), '', LEARNED, ...lines.sort(), ''].join('\n');
}

/** The grammar with which a model was trained. */
export function grammarOfModel(name: string, { guide, templates }: Model): string {
  return [`weights "${name}"`, ...(guide ? [`use "${guide}"`] : []), ...templates].join('\n');
}
