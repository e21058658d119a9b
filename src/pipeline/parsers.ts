import { reductionParser } from '../parsers/ax/reduction-parser';
import type { Parser } from '../parsers/parser';
import type { Resources, RuleLanguage, RuleParser } from '../parsers/rule-language';
import { GrammarError } from './grammar-error';
import { sourceOf } from './library';
import { loadGrammar } from './load-grammar';
import { grammarOfParser, ruleLanguageOf, PARSERS, splitParserName } from './parser-names';

const LANGUAGES = import.meta.glob<RuleLanguage>('../parsers/*/language.ts', {
  import: 'language',
});

/** Of any grammar but AX's. It is fetched on first use. */
export function loadLanguage(grammar: string): Promise<RuleLanguage> {
  return LANGUAGES[`../parsers/${ruleLanguageOf(grammar)}/language.ts`]!();
}

/** By its own name, by that of a grammar, or by a `fullParserName`. */
export async function loadParser(name: string, resources: Resources): Promise<Parser> {
  if (!name) throw new Error('No parser is chosen. Choose one on the Corpus screen, or train one.');
  const { parser, government } = splitParserName(name);
  if (government) return loadRuleParser(name, resources);
  const grammar = grammarOfParser(parser);
  if (ruleLanguageOf(grammar) === 'ax')
    return reductionParser(name, loadGrammar(grammar, resources));
  const czech = await loadRuleParser(grammar, resources);
  const { russian: other } = PARSERS.get(parser) ?? {};
  if (!other) return czech;
  const russian = await loadRuleParser(other, resources);
  return {
    name,
    parse(sentence, count) {
      const inScript = (script: RegExp) =>
        sentence.words.filter(({ form }) => script.test(form)).length;
      const isRussian = inScript(/\p{Script=Cyrillic}/u) > inScript(/[ěščřžýáíéůú]/i);
      return (isRussian ? russian : czech).parse(sentence, count);
    },
  };
}

/** By the name of a grammar that is not AX's, or by a `fullParserName` with government. */
export async function loadRuleParser(name: string, resources: Resources): Promise<RuleParser> {
  const { parser, government } = splitParserName(name);
  const grammar = government || parser;
  const source = sourceOf(grammar, resources);
  const before = government ? await loadParser(parser, resources) : undefined;
  const compiled = await (
    await loadLanguage(grammar)
  ).compile(grammar, source, { ...resources, before });
  if (!compiled.parser) throw GrammarError.of(compiled.diagnostics);
  return compiled.parser;
}
