import { DEFAULT_LANGUAGE } from '../languages/registry';

/** Each is a folder of `parsers/`, and the extension of its grammars' names. AX's have none. */
export const RULE_LANGUAGES = [
  'statistical',
  'treeton',
  'pushdown',
  'configurations',
  'government',
] as const;

export type RuleLanguageName = (typeof RULE_LANGUAGES)[number] | 'ax';

interface NamedParser {
  readonly title: string;
  readonly grammar: string;
  /** For a sentence in Cyrillic. */
  readonly russian?: string;
  /** Whether government follows it unless the user says otherwise: only where that helps. */
  readonly isGoverned?: true;
}

/** The parsers that have a name of their own, the most accurate first. */
export const PARSERS: ReadonlyMap<string, NamedParser> = new Map<string, NamedParser>([
  ['statistical', { title: 'statistical', grammar: 'cs/features.statistical' }],
  ['ax', { title: 'AX reductions', grammar: 'cs/reduction', isGoverned: true }],
  ['pushdown', { title: 'Pala’s pushdown', grammar: 'cs/tables.pushdown', isGoverned: true }],
  ['treeton', { title: 'Treeton', grammar: 'cs/syntax.treeton', russian: 'ru/syntax.treeton' }],
  [
    'configurations',
    { title: 'Novák’s configurations', grammar: 'cs/table.configurations', isGoverned: true },
  ],
]);

export const PARSER_NAMES = [...PARSERS.keys()];

export const CZECH_GOVERNMENT = DEFAULT_LANGUAGE.government;

export function ruleLanguageOf(grammar: string): RuleLanguageName {
  return RULE_LANGUAGES.find((language) => grammar.toLowerCase().endsWith(`.${language}`)) ?? 'ax';
}

/** Empty for a grammar of AX. */
export function extensionOf(grammar: string): string {
  return ruleLanguageOf(grammar) === 'ax' ? '' : `.${ruleLanguageOf(grammar)}`;
}

export function grammarOfParser(name: string): string {
  return PARSERS.get(name)?.grammar ?? name;
}

export function isStatistical(parser: string): boolean {
  return ruleLanguageOf(grammarOfParser(parser)) === 'statistical';
}

export interface ParserChoice {
  /** Empty for none. */
  readonly parser: string;
  /** The table of government that follows the parser; empty for none, undefined for its default. */
  readonly government?: string;
}

/** The table of government that these settings apply; empty for none. */
export function governmentOf({ parser, government }: ParserChoice): string {
  if (!parser) return '';
  return government ?? (PARSERS.get(parser)?.isGoverned ? CZECH_GOVERNMENT : '');
}

/** One name for a parser and the government that follows it, as `ax + cs/prepositions.government`. */
export function fullParserName(settings: ParserChoice): string {
  return [settings.parser, governmentOf(settings)].filter(Boolean).join(' + ');
}

/** The inverse of `fullParserName`. */
export function splitParserName(name: string): { parser: string; government: string } {
  const [, parser = name, government = ''] = /^(.+) \+ (.+\.government)$/i.exec(name) ?? [];
  return { parser, government };
}
