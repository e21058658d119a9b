import { useDeferredValue } from 'react';

/** False only while the component is first drawn, so that what can wait does not hold up the rest. */
export function useAfterFirstDraw(): boolean {
  return useDeferredValue(true, false);
}
