import { version } from '../../package.json';
import { BUILT_IN_GRAMMARS } from '../languages/grammars';
import { fingerprint } from './fingerprint';
import { namesUsedBy, type UserLibrary } from './library';
import type { Settings } from './settings';

/** All that a run's results depend on, besides the sentences. */
export interface Recipe {
  readonly settings: Settings;
  readonly library: UserLibrary;
}

/** Stored results are reused for as long as their key stays the same. */
export interface RecipeKeys {
  readonly trees: string;
  readonly frames: string;
}

export function keysOf({ settings, library }: Recipe): RecipeKeys {
  const own = new Map(library.grammars);
  const needed = new Set([settings.trees.filter, settings.trees.parser]);
  for (const name of needed) for (const used of namesUsedBy(own.get(name) ?? '')) needed.add(used);
  const sources = [...needed].flatMap((name) => own.get(name) ?? []);
  const builtIn = [version, ...BUILT_IN_GRAMMARS.values()];
  const trees = fingerprint(JSON.stringify([settings.trees, sources, library.forms, builtIn]));
  return { trees, frames: fingerprint(JSON.stringify([trees, settings.cleaning])) };
}
