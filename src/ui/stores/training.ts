import { create } from 'zustand';
import { isForeign } from '../../pipeline/file-language';
import type { CorpusFile } from '../../storage/rows';
import { formatCount } from '../format';
import { useCorpus } from './corpus';
import { notifyFailure } from './notices';
import { usePreferences } from './preferences';
import { saveWork } from './work';

export interface TrainingJob {
  /** Those in the project's language. */
  readonly files: readonly CorpusFile[];
  readonly signal: AbortSignal;
  readonly onProgress: (share: number) => void;
}

/** Outside any component, so that training goes on while the user looks at another screen. */
export const useTraining = create<{ running?: AbortController; share: number }>(() => ({
  share: 0,
}));

export const useIsTraining = () => useTraining(({ running }) => running !== undefined);

export async function inBackground(work: (job: TrainingJob) => Promise<void>): Promise<void> {
  const running = new AbortController();
  useTraining.setState({ running, share: 0 });
  try {
    // The worker reads the corrections from the database.
    await saveWork();
    const settings = usePreferences.getState();
    await work({
      files: useCorpus.getState().files.filter((file) => !isForeign(file.language, settings)),
      signal: running.signal,
      onProgress: (share) => useTraining.setState({ share }),
    });
  } catch (error) {
    notifyFailure('Training', error);
  }
  useTraining.setState({ running: undefined });
}

export function blocksOf(files: readonly CorpusFile[]): string[] {
  return files.flatMap(({ blocks }) => blocks);
}

/** To follow a sentence that says how much was learnt from. */
export function noteOnRest(beyondLimit: number): string {
  return beyondLimit > 0 ? ` ${formatCount(beyondLimit)} more did not fit.` : '';
}
