import { useEffect, useState } from 'react';
import type { Found, SortedSearch } from '../../workers/jobs/search-corpus';
import { questionPool } from '../../workers/pools';

/** In milliseconds: how long the worker searches before it shows what it has. */
const STRETCH = { beforeFirstHit: 60, later: 400 };

interface State {
  readonly search?: SortedSearch;
  readonly found?: Found;
  readonly error?: string;
}

/** What has been found so far. Leaving ends the worker, however long an expression would take. */
export function useSearch(search: SortedSearch): State & { readonly isLoading: boolean } {
  const [state, setState] = useState<State>({});
  useEffect(() => {
    const left = new AbortController();
    async function follow() {
      for (let found: Found | undefined; found?.progress !== 1;) {
        const stretch = found?.hits ? STRETCH.later : STRETCH.beforeFirstHit;
        found = await questionPool.run('searchCorpus', [search, stretch], left.signal);
        if (!left.signal.aborted) setState({ search, found });
      }
    }
    follow().catch((error: unknown) => {
      if (!left.signal.aborted) setState({ search, error: (error as Error).message });
    });
    return () => left.abort();
  }, [search]);
  return { ...state, isLoading: state.search !== search || (state.found?.progress ?? 1) < 1 };
}
