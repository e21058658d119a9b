import { useCallback, useEffect, useState, type DependencyList } from 'react';

export interface Loaded<T> {
  /** The latest that has arrived, which is that of an earlier `load` while `isLoading` or on error. */
  readonly value: T | undefined;
  readonly error: string | undefined;
  readonly isLoading: boolean;
}

/** Runs it whenever what it depends on changes, and aborts the run before. */
export function useLoaded<T>(
  run: (signal: AbortSignal) => Promise<T>,
  dependencies: DependencyList,
): Loaded<T> {
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- They are checked at each call.
  const load = useCallback(run, dependencies);
  const [state, setState] = useState<{ from?: typeof load; value?: T; error?: string }>({});
  useEffect(() => {
    const superseded = new AbortController();
    const settle = (outcome: typeof state) => {
      if (!superseded.signal.aborted) setState(({ value }) => ({ from: load, value, ...outcome }));
    };
    load(superseded.signal).then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error: (error as Error).message }),
    );
    return () => superseded.abort();
  }, [load]);
  return { value: state.value, error: state.error, isLoading: state.from !== load };
}
