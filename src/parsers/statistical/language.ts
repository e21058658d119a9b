import starter from '../../languages/cs/features.statistical?raw';
import type { RuleLanguage } from '../rule-language';
import { compileSetup } from './compile';
import { BUILT_IN, KEYWORDS, NO_WEIGHTS } from './grammar';
import { statisticalParser } from './statistical-parser';
import { ATOMS } from './vocabulary';

export const language: RuleLanguage = {
  // The built-in weights make sense only with most of their templates.
  starter,
  keywords: [...KEYWORDS, BUILT_IN, NO_WEIGHTS, ...ATOMS],
  async compile(name, source, resources) {
    const { setup, diagnostics } = await compileSetup(name, source, resources);
    return { parser: setup && statisticalParser(name, setup), diagnostics };
  },
};
