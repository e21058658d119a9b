import { useCallback, useMemo } from 'react';
import type { SlotEvidence } from '../../lexicon/arguments';
import { coverageOf, indexFrames, type Coverage, type FrameIndex } from '../../lexicon/coverage';
import type { Entry } from '../../lexicon/entry';
import type { FunctorCounts } from '../../lexicon/functor-counts';
import type { PlacedAttestation } from '../../storage/attestations';
import { loadAttestations, type Summary } from '../../storage/results';
import { viewPool } from '../../workers/pool';
import { useLoaded, type Loaded } from '../components/useLoaded';
import { useCorpus } from '../stores/corpus';
import { usePreferences } from '../stores/preferences';

/** What the corpus says of one verb. */
export interface Evidence {
  readonly summary: Summary;
  readonly attestations: readonly PlacedAttestation[];
  readonly index: FrameIndex;
  readonly slots: ReadonlyMap<string, SlotEvidence>;
  /** The slots that are tied to the verb, and so never pass for adjuncts. */
  readonly bound: readonly string[];
  readonly gold: FunctorCounts;
}

/** The verb comes with its evidence, so that the panes never show two verbs while one loads. */
export function useEvidence(verb: string): Loaded<{ verb: string; evidence?: Evidence }> {
  const summary = useCorpus((state) => state.summary);
  const method = usePreferences((state) => state.method);
  return useLoaded(
    useCallback(async () => {
      if (!summary) return { verb };
      const [{ judged, gold }, attestations] = await Promise.all([
        viewPool.run('judgeVerb', [verb, summary.background, method]),
        loadAttestations(verb, summary.blocks),
      ]);
      if (attestations.length === 0) return { verb };
      const slots = new Map(judged.map((each) => [each.slot, each]));
      const bound = judged.filter(({ isArgument }) => isArgument).map(({ slot }) => slot);
      const index = indexFrames(attestations);
      return { verb, evidence: { summary, attestations, index, slots, bound, gold } };
    }, [verb, summary, method]),
  );
}

/** Undefined while there is no frame to match against. */
export function useCoverage(entries: readonly Entry[], evidence?: Evidence): Coverage | undefined {
  return useMemo(() => {
    const hasFrames = entries.some(({ frames }) => frames.length > 0);
    return evidence && hasFrames ? coverageOf(entries, evidence.index, evidence) : undefined;
  }, [entries, evidence]);
}
