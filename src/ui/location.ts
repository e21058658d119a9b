import { useMemo, useSyncExternalStore } from 'react';
import type { Place } from '../pipeline/attestations';

// A place is `#/screen?key=value`: in the fragment, so that any static host serves every place.

export type Query = Readonly<Record<string, string | undefined>>;

export function href(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).filter(
    (pair): pair is [string, string] => pair[1] !== undefined,
  );
  return `#${path}${pairs.length > 0 ? `?${new URLSearchParams(pairs)}` : ''}`;
}

/** With `replace`, Back skips the present place: for a selection that moves with the arrow keys. */
export function go(target: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', target);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export const currentPath = (): string => /^#?([^?]*)/.exec(location.hash)![1] || '/';
const currentSearch = () => /\?(.*)/.exec(location.hash)?.[1] ?? '';

/** The location hook for wouter. */
export function usePath(): [string, (path: string, options?: { replace?: boolean }) => void] {
  return [useSyncExternalStore(subscribe, currentPath), (path, options) => go(`#${path}`, options)];
}

export function useQuery(): Query {
  const search = useSyncExternalStore(subscribe, currentSearch);
  return useMemo(() => Object.fromEntries(new URLSearchParams(search)), [search]);
}

export const currentQuery = (): Query => Object.fromEntries(new URLSearchParams(currentSearch()));

/** The present place with some of its query changed. */
export function hrefWith(changes: Query): string {
  return href(currentPath(), { ...currentQuery(), ...changes });
}

/** How an address names a sentence. */
export function placeQuery({ block, index }: Place): Query {
  return { block, index: String(index) };
}

const lastPlaces = new Map<string, string>();
const rememberPlace = () => lastPlaces.set(currentPath(), location.hash);
rememberPlace();
subscribe(rememberPlace);

/** Going back to a screen leads to where the user was on it. */
export function lastPlaceOn(path: string): string {
  return lastPlaces.get(path) ?? href(path);
}
