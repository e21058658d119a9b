import { useMemo } from 'react';
import type { Entry } from '../../lexicon/entries/entry';
import { governorsOf } from '../../parsers/governors';
import type { UserLibrary } from '../../pipeline/library';
import { governmentOf } from '../../pipeline/parser-names';
import type { Recipe } from '../../pipeline/recipe';
import type { UserGrammar } from '../../storage/rows';
import { useSettled } from '../components/useSettled';
import { usePreferences } from './preferences';
import { useWork } from './work';

const EDITING_PAUSE_MS = 800;

function libraryOf(
  grammars: ReadonlyMap<string, UserGrammar>,
  forms: string,
  entries: ReadonlyMap<string, Entry> | undefined,
): UserLibrary {
  return {
    grammars: [...grammars.values()].map(({ name, source }) => [name, source]),
    forms,
    dictionary: entries && governorsOf(entries.values()),
  };
}

export function currentRecipe(): Recipe {
  const { language, trees, cleaning, forms } = usePreferences.getState();
  const { grammars, entries } = useWork.getState();
  return {
    settings: { language, trees, cleaning },
    library: libraryOf(grammars, forms, governmentOf(trees) ? entries : undefined),
  };
}

/** It has the dictionary if government is in the pipeline, or is about to be tried. */
export function useUserLibrary(forGovernment = false): UserLibrary {
  const isGoverned = usePreferences(({ trees }) => forGovernment || governmentOf(trees) !== '');
  // Government goes through the whole dictionary, which an edit should not wait for.
  const settled = useSettled(
    useWork((state) => state.entries),
    EDITING_PAUSE_MS,
  );
  const entries = isGoverned ? settled : undefined;
  const grammars = useWork((state) => state.grammars);
  const forms = usePreferences((state) => state.forms);
  return useMemo(() => libraryOf(grammars, forms, entries), [grammars, forms, entries]);
}

export function useRecipe(): Recipe {
  const trees = usePreferences((state) => state.trees);
  const cleaning = usePreferences((state) => state.cleaning);
  const language = usePreferences((state) => state.language);
  const library = useUserLibrary();
  return useMemo(
    () => ({ settings: { language, trees, cleaning }, library }),
    [language, trees, cleaning, library],
  );
}
