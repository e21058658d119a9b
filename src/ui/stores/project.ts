import { create } from 'zustand';
import { describeStorageError } from '../../storage/database';
import { followCorrections } from './activity';
import { watchCorpus } from './corpus';
import { watchPreferences } from './preferences';
import { watchWork } from './work';

export const useProject = create<{ isOpen: boolean; failure?: string }>(() => ({ isOpen: false }));

export function openProject(): void {
  Promise.all([watchPreferences(), watchCorpus(), watchWork()]).then(
    () => {
      followCorrections();
      useProject.setState({ isOpen: true });
    },
    (error: unknown) => useProject.setState({ failure: describeStorageError(error) }),
  );
}
