import { version } from '../../package.json';
import { fingerprint } from '../corpus/fingerprint';
import type { UserLibrary } from './library';
import { grammarsNeededBy } from './uses';
import { governmentOf } from './parser-names';
import type { Settings, TreeSettings } from './settings';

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
  const { language, cleaning } = settings;
  // The language decides which files are parsed, and its description only how trees are read.
  const parsed = language ? [language.code, language.overrules].join() : '';
  const trees = treeKeyOf(settings.trees, library) + parsed;
  return { trees, frames: fingerprint(JSON.stringify([trees, cleaning, language])) };
}

export function treeKeyOf(settings: TreeSettings, library: UserLibrary): string {
  const government = governmentOf(settings);
  const dictionary = government ? library.dictionary : undefined;
  const own = new Map(library.grammars);
  const needed = grammarsNeededBy([settings.filter, settings.parser, government], own);
  const sources = [...needed].flatMap((name) => own.get(name) ?? []);
  // The version stands for all that is built in.
  return fingerprint(JSON.stringify([settings, sources, library.forms, dictionary, version]));
}
