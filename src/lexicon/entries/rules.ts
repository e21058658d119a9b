import type { ValencyFrame } from './entry';

// A rule gives a frame every sentence with some word in some form: `4 přednost`. In place of the
// word it may name a group of words: `do+2 @places`.

export const ruleForWord = (form: string, word: string): string => `${form} ${word}`;
export const ruleForGroup = (form: string, group: string): string => `${form} @${group}`;
export const isRuleForGroup = (rule: string): boolean => rule.includes(' @');

/** `přednost (4)`, `all places (do+2)`. */
export function describeRule(rule: string): string {
  const [form, ...words] = rule.split(' ');
  return `${words.join(' ').replace(/^@/, 'all ')} (${form!})`;
}

export function withRules(frame: ValencyFrame, rules: readonly string[]): ValencyFrame {
  return { ...frame, rules: rules.length > 0 ? [...new Set(rules)] : undefined };
}
