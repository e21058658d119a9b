import { useMemo } from 'react';
import type { HitChoice } from '../../workers/hits';
import { useQuery, type Query } from '../location';

// How an address names the hits that another screen is to show.

export const queryOfHits = ({ query, group, only }: HitChoice): Query => ({
  hits: query,
  by: only === undefined ? undefined : group,
  only,
});

export const NO_HITS = { hits: undefined, by: undefined, only: undefined };

export function useHitChoice(): HitChoice | undefined {
  const { hits: query, by: group, only } = useQuery();
  return useMemo(() => (query ? { query, group, only } : undefined), [query, group, only]);
}

export function describeHits({ query, group, only }: HitChoice): string {
  return only === undefined ? query : `${query}, where ${group} is ${only}`;
}
