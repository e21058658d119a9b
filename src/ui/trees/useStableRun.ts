import { useState } from 'react';
import type { Summary } from '../../storage/rows';
import type { RunContext } from '../../workers/jobs/view-sentences';
import { useRunContext } from '../stores/corpus';

const keyOf = ({ keys, blocks }: RunContext) => [keys.frames, ...blocks.keys()].join();

/** Stays the same object across corrections, so that reviewing does not reload what is reviewed. */
export function useStableRun(summary: Summary): RunContext {
  const current = useRunContext(summary);
  const [run, setRun] = useState(current);
  if (keyOf(run) !== keyOf(current)) setRun(current);
  return run;
}
