import { create } from 'zustand';
import { listInputs } from '../../workers/import-file';
import type { FoundInputs } from '../../formats/corpus/inputs';
import { go, href } from '../location';
import { notifyFailure } from './notices';

/** What the user has brought, while its preview is open. */
export const useOffered = create<{ offered?: FoundInputs; isComing?: true }>(() => ({}));

export function offerFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  go(href('/corpus'));
  useOffered.setState({ isComing: true });
  listInputs(files).then(
    (offered) => useOffered.setState({ offered }),
    (error: unknown) => notifyFailure(files[0]!.name, error),
  );
}

export const closeOffer = (): void => useOffered.setState({ offered: undefined });
