import type { LanguageChoice } from '../../languages/language';
import { languageOf } from '../../languages/registry';
import type { ProjectLanguage } from '../../pipeline/settings';
import { listFiles } from '../../storage/corpus';
import type { LanguageSettings } from '../../storage/preferences';
import { currentLanguage, setPreferences, usePreferences } from './preferences';
import { useWork } from './work';

/** What was set for the language so far is put aside, and comes back with it. */
export function setLanguage(chosen: ProjectLanguage): void {
  const { language, trees, cleaning, setAside } = usePreferences.getState();
  const { parser, filter, government } = trees;
  const { lists } = cleaning;
  const all: Record<string, LanguageSettings> = {
    ...setAside,
    [currentLanguage().code]: {
      parser,
      filter,
      government,
      lists,
      description: language?.description,
    },
  };
  const builtIn = languageOf(chosen);
  const own = all[chosen.code] ?? { parser: builtIn.parser, filter: builtIn.filter, lists: {} };
  setPreferences({
    language: { description: own.description, ...chosen },
    trees: { ...trees, parser: own.parser, filter: own.filter, government: own.government },
    cleaning: { ...cleaning, lists: own.lists },
    setAside: all,
  });
}

/** The first file or dictionary of a project sets its language. The first corpus also shows its habits. */
export async function adoptLanguage(found: LanguageChoice | undefined): Promise<void> {
  if (!found || (await listFiles()).length > 0) return;
  const isNew = found.code !== currentLanguage().code;
  if (isNew ? useWork.getState().entries.size === 0 : found.habits) setLanguage(found);
}
