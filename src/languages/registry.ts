import { BoundedMemo } from '../common/bounded-memo';
import { groupBy } from '../common/collections';
import { CZECH } from './cs/index';
import type { Language, LanguageChoice } from './language';
import { describedLanguage } from './ud/described-language';
import { readDescription } from './ud/description';

export { TELLTALE_LETTERS } from './cs';
export { default as BUILT_IN_FORMS } from './cs/forms.tsv?raw';

const FILES = import.meta.glob<string>(['./*/*.language', '!./ud/*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The built-in descriptions, by the names of their folders. */
export const DESCRIPTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries(FILES).map(([path, text]) => [path.split('/')[1]!, text]),
);

/** That of a corpus in which no other is clearly found. */
export const DEFAULT_LANGUAGE: Language = {
  ...CZECH,
  // A Russian project that was stored with no language counts as Czech, and must keep its slots.
  variants: readDescription(DESCRIPTIONS.get('ru') ?? '').description.variants ?? new Map(),
};

const described = new BoundedMemo<string, Language>(20);

/** Equal choices give the same object. */
export function languageOf(choice: LanguageChoice | string = DEFAULT_LANGUAGE.code): Language {
  const {
    code,
    slots,
    habits = '',
    description = DESCRIPTIONS.get(code) ?? '',
  }: LanguageChoice = typeof choice === 'string' ? { code: choice } : choice;
  const isDefault = code === DEFAULT_LANGUAGE.code;
  if (isDefault && !slots) return DEFAULT_LANGUAGE;
  return described.get(JSON.stringify([code, habits, description, slots]), () =>
    isDefault
      ? { ...DEFAULT_LANGUAGE, caseless: slots === 'relation' }
      : describedLanguage(code, {
          ...readDescription(habits).description,
          ...readDescription(description).description,
          ...(slots && { slots }),
        }),
  );
}

/** Of a corpus that may be mixed. With nothing to count, it is the default. */
export function commonestOf(choices: Iterable<LanguageChoice>): LanguageChoice {
  const byCode = [...groupBy([...choices], ({ code }) => code).values()];
  return byCode.sort((a, b) => b.length - a.length)[0]?.[0] ?? { code: DEFAULT_LANGUAGE.code };
}
