import type { Language, LanguageChoice } from '../languages/language';
import { languageOf } from '../languages/registry';
import type { Settings } from './settings';

/** Whether the language found in a file is not the project's. One stored with none is the project's. */
export function isForeign(
  found: LanguageChoice | undefined,
  { language }: Pick<Settings, 'language'>,
): found is LanguageChoice {
  const own = [languageOf(language).code, ...(language?.overrules ?? [])];
  return found !== undefined && !own.includes(found.code);
}

/** The settings as they hold for one file: no tool or word list of the project's touches a foreign one. */
export function settingsFor(found: LanguageChoice | undefined, settings: Settings): Settings {
  if (!isForeign(found, settings)) return settings;
  return {
    language: found,
    trees: { ...settings.trees, parser: '', filter: '' },
    cleaning: { ...settings.cleaning, lists: {} },
  };
}

/** The start of every message about a sentence that nothing may parse. */
export function lackOfParser({ name }: Language): string {
  return `Ramec has no parser for ${name}`;
}
