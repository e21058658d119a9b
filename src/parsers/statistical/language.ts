import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import type { RuleLanguage } from '../rule-language';
import { compileSetup } from './compile';
import { BUILT_IN, KEYWORDS, NO_WEIGHTS } from './grammar';
import { statisticalParser } from './statistical-parser';
import { ATOMS } from './vocabulary';

export const language: RuleLanguage = {
  // The built-in weights make sense only with most of their templates.
  starter: BUILT_IN_GRAMMARS.get('cs/features.statistical')!,
  keywords: [...KEYWORDS, BUILT_IN, NO_WEIGHTS, ...ATOMS],
  async compile(name, source, resources) {
    const { setup, diagnostics } = await compileSetup(name, source, resources);
    return { parser: setup && statisticalParser(name, setup), diagnostics };
  },
};
