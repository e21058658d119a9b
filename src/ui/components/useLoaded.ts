import { useEffect, useState } from 'react';

export interface Loaded<T> {
  /** The latest that has arrived, which is that of an earlier `load` while `isLoading` or on error. */
  readonly value: T | undefined;
  readonly error: string | undefined;
  readonly isLoading: boolean;
}

/** Runs `load`, which must be memoised, whenever it changes; and aborts the one before. */
export function useLoaded<T>(load: (signal: AbortSignal) => Promise<T>): Loaded<T> {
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
