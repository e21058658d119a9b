import { useMemo, useRef } from 'react';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import type { UserLibrary } from '../../pipeline/library';
import { grammarsNeededBy } from '../../pipeline/uses';
import { fullParserName, grammarOfParser, ruleLanguageOf } from '../../pipeline/parser-names';
import type { Trial } from '../../workers/jobs/try-grammar';
import { sidePool } from '../../workers/pools';
import { useLoaded, type Loaded } from '../components/useLoaded';
import { useCorpus } from '../stores/corpus';
import { usePreferences } from '../stores/preferences';

export interface TrialResult {
  readonly grammar: string;
  readonly trial: Trial;
  /** The run before it on the same sample. */
  readonly previous: Trial | undefined;
  readonly library: UserLibrary;
}

/** Ending a worker loses its warmed-up code, so a superseded run gets this long to finish. */
const GRACE_MS = 1500;

/** Government is tried after the parser, and mere procedures within a grammar that uses them. */
export function useHost(name: string, runsNothing: boolean, library: UserLibrary): string {
  const { filter, parser } = usePreferences((state) => state.trees);
  return useMemo(() => {
    if (ruleLanguageOf(name) === 'government') return fullParserName({ parser, government: name });
    const sources = new Map([...library.grammars, ...BUILT_IN_GRAMMARS]);
    const candidates = runsNothing ? [grammarOfParser(parser), filter, ...sources.keys()] : [];
    return candidates.find((c) => c !== name && grammarsNeededBy([c], sources).has(name)) ?? name;
  }, [name, runsNothing, library, filter, parser]);
}

export function useTrial(
  grammar: string,
  library: UserLibrary,
  size: number,
): Loaded<TrialResult | undefined> {
  const blocks = useCorpus(({ summary }) => summary?.blocks);
  const trees = usePreferences((state) => state.trees);
  const last = useRef<{ readonly sample: string; readonly trial: Trial }>(undefined);
  return useLoaded(
    async (superseded: AbortSignal) => {
      if (!blocks?.size) return undefined;
      const overdue = new AbortController();
      superseded.addEventListener('abort', () => setTimeout(() => overdue.abort(), GRACE_MS));
      const ids = [...blocks.keys()];
      const trial = await sidePool.run(
        ruleLanguageOf(grammar) === 'ax' ? 'tryGrammar' : 'tryParser',
        [grammar, library, ids, trees, size],
        overdue.signal,
      );
      superseded.throwIfAborted();
      const sample = JSON.stringify([grammar, ids, size]);
      const previous = last.current?.sample === sample ? last.current.trial : undefined;
      last.current = { sample, trial };
      return { grammar, trial, previous, library };
    },
    [grammar, library, blocks, trees, size],
  );
}
