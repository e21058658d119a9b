import { ruleLanguageOf } from '../../pipeline/parser-names';

const OF_RULES = {
  part: 'Rule or filter',
  hit: 'Applies in',
  idle: 'fire',
  /** Whether one with no hits does nothing, and so deserves a look. */
  isIdleSuspect: true,
};

/** Every template weighs in on every choice. Its hits are only those that it decided. */
const OF_TEMPLATES = {
  part: 'Template',
  hit: 'Weighs the most for some word in',
  idle: 'decide',
  isIdleSuspect: false,
};

/** What a grammar's parts and their hits are called. */
export function wordingOf(grammar: string): typeof OF_RULES {
  return ruleLanguageOf(grammar) === 'statistical' ? OF_TEMPLATES : OF_RULES;
}
