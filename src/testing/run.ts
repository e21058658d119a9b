import { NO_USER_LIBRARY } from '../pipeline/library';
import { keysOf } from '../pipeline/recipe';
import { DEFAULT_SETTINGS } from '../pipeline/settings';

const recipe = { settings: DEFAULT_SETTINGS, library: NO_USER_LIBRARY };

/** With the default settings and no corrections. */
export const RUN = { recipe, keys: keysOf(recipe), versions: new Map() };
