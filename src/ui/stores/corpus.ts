import { useMemo } from 'react';
import { create } from 'zustand';
import { listFiles } from '../../storage/corpus';
import { loadSummary } from '../../storage/results';
import type { CorpusFile, Summary } from '../../storage/rows';
import { watch } from '../../storage/watch';
import type { RunContext } from '../../workers/jobs/view-sentences';

interface CorpusState {
  readonly files: readonly CorpusFile[];
  readonly summary: Summary | undefined;
}

export const useCorpus = create<CorpusState>(() => ({ files: [], summary: undefined }));

export async function watchCorpus(): Promise<void> {
  const follow = <T>(query: () => Promise<T>, take: (result: T) => Partial<CorpusState>) =>
    new Promise<void>((resolve, reject) => {
      const onResult = (result: T) => {
        useCorpus.setState(take(result));
        resolve();
      };
      watch(query, onResult, reject);
    });
  await Promise.all([
    follow(listFiles, (files) => ({ files })),
    follow(loadSummary, (summary) => ({ summary })),
  ]);
}

/** Whether some of the sentences are only a sample of what was counted. */
export function useHasTable(): boolean {
  return useCorpus(({ files }) => files.some(({ table }) => table));
}

export function runContextOf({ keys, blocks, recipe }: Summary): RunContext {
  return { keys, blocks, ...recipe.settings };
}

export function useRunContext(summary: Summary): RunContext {
  return useMemo(() => runContextOf(summary), [summary]);
}
