import { useMemo } from 'react';
import type { UserLibrary } from '../../pipeline/library';
import type { Recipe } from '../../pipeline/recipe';
import type { UserGrammar } from '../../storage/work';
import { usePreferences } from './preferences';
import { useWork } from './work';

function libraryOf(grammars: ReadonlyMap<string, UserGrammar>, forms: string): UserLibrary {
  return { grammars: [...grammars.values()].map(({ name, source }) => [name, source]), forms };
}

export function currentRecipe(): Recipe {
  const { trees, cleaning, forms } = usePreferences.getState();
  return { settings: { trees, cleaning }, library: libraryOf(useWork.getState().grammars, forms) };
}

export function useUserLibrary(): UserLibrary {
  const grammars = useWork((state) => state.grammars);
  const forms = usePreferences((state) => state.forms);
  return useMemo(() => libraryOf(grammars, forms), [grammars, forms]);
}

export function useRecipe(): Recipe {
  const trees = usePreferences((state) => state.trees);
  const cleaning = usePreferences((state) => state.cleaning);
  const library = useUserLibrary();
  return useMemo(() => ({ settings: { trees, cleaning }, library }), [trees, cleaning, library]);
}
