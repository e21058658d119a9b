import { create } from 'zustand';
import { languageOf } from '../../languages/registry';
import { describeStorageError } from '../../storage/database';
import {
  DEFAULT_PREFERENCES,
  loadPreferences,
  savePreferences,
  type Preferences,
} from '../../storage/preferences';
import { watch } from '../../storage/watch';
import { notify } from './notices';

export const usePreferences = create<Preferences>(() => DEFAULT_PREFERENCES);

let unsaved = 0;
let lastSave: Promise<unknown> = Promise.resolve();

export const savedPreferences = () => lastSave;

export function setPreferences(changed: Partial<Preferences>): void {
  usePreferences.setState(changed);
  unsaved++;
  lastSave = savePreferences(changed)
    .catch((error: unknown) => notify('error', `Not saved: ${describeStorageError(error)}`))
    .finally(() => unsaved--);
}

export function watchPreferences(): Promise<void> {
  return new Promise((resolve, reject) => {
    const take = (stored: Preferences) => {
      // What was read before the latest keystroke was written must not undo it.
      if (unsaved === 0) usePreferences.setState(stored);
      resolve();
    };
    watch(loadPreferences, take, reject);
  });
}

/** The project's. */
export const useLanguage = () => languageOf(usePreferences(({ language }) => language));
export const currentLanguage = () => languageOf(usePreferences.getState().language);

/** The attributes of an element that holds the corpus's own text. */
export function useCorpusText() {
  const { code, direction } = useLanguage();
  return { lang: code, dir: direction };
}
