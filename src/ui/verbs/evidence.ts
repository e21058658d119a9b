import { useCallback, useMemo } from 'react';
import type { Method, SlotEvidence } from '../../lexicon/arguments';
import { coverageOf, indexFrames, type Coverage, type FrameIndex } from '../../lexicon/coverage';
import type { Entry } from '../../lexicon/entry';
import type { FunctorCounts } from '../../lexicon/functor-counts';
import { builtInMeanings } from '../../lexicon/meanings';
import type { PlacedAttestation } from '../../storage/attestations';
import { loadAttestations } from '../../storage/results';
import type { Summary } from '../../storage/rows';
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
  const source = useEvidenceSource();
  return useLoaded(
    useCallback(async () => ({ verb, evidence: await source(verb) }), [verb, source]),
  );
}

/** Starts on a verb that is likely to be opened next. */
export function useEvidenceAhead(): (verb: string) => void {
  const source = useEvidenceSource();
  return useCallback((verb) => void source(verb).catch(() => undefined), [source]);
}

const KEPT_VERBS = 8;

let kept:
  | { summary: Summary; method: Method; byVerb: Map<string, Promise<Evidence | undefined>> }
  | undefined;

function useEvidenceSource(): (verb: string) => Promise<Evidence | undefined> {
  const summary = useCorpus((state) => state.summary);
  const method = usePreferences((state) => state.method);
  return useCallback(
    async (verb) => {
      if (!summary) return undefined;
      if (kept?.summary !== summary || kept.method !== method)
        kept = { summary, method, byVerb: new Map() };
      const { byVerb } = kept;
      const evidence = byVerb.get(verb) ?? loadEvidence(verb, summary, method);
      evidence.catch(() => byVerb.delete(verb));
      byVerb.set(verb, evidence);
      if (byVerb.size > KEPT_VERBS) byVerb.delete(byVerb.keys().next().value!);
      return evidence;
    },
    [summary, method],
  );
}

async function loadEvidence(
  verb: string,
  summary: Summary,
  method: Method,
): Promise<Evidence | undefined> {
  // Suggestions will need the table, and reading it now costs no click anything.
  setTimeout(builtInMeanings);
  const [{ judged, gold }, attestations] = await Promise.all([
    viewPool.run('judgeVerb', [verb, summary.background, method]),
    loadAttestations(verb, summary.blocks),
  ]);
  if (attestations.length === 0) return undefined;
  const slots = new Map(judged.map((each) => [each.slot, each]));
  const bound = judged.filter(({ isArgument }) => isArgument).map(({ slot }) => slot);
  return { summary, attestations, index: indexFrames(attestations), slots, bound, gold };
}

/** Undefined while there is no frame to match against. */
export function useCoverage(entries: readonly Entry[], evidence?: Evidence): Coverage | undefined {
  return useMemo(() => {
    const hasFrames = entries.some(({ frames }) => frames.length > 0);
    return evidence && hasFrames ? coverageOf(entries, evidence.index, evidence) : undefined;
  }, [entries, evidence]);
}
