import { liveQuery } from 'dexie';

/** Calls back with the query's result, now and whenever any tab or worker changes it. */
export function watch<T>(
  query: () => Promise<T>,
  onResult: (result: T) => void,
  onError: (error: unknown) => void,
): void {
  liveQuery(query).subscribe(onResult, onError);
}
