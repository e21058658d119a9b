import { useCallback } from 'react';
import { getOrAdd, groupBy } from '../../common/collections';
import { Recent } from '../../common/recent';
import { keyOfFrame } from '../../frames/frame';
import type { CountedFrame } from '../../frames/hierarchy';
import { totalOf } from '../../frames/weight';
import type { PlacedAttestation } from '../../pipeline/attestations';
import { loadAttestations } from '../../storage/results';
import type { Summary } from '../../storage/rows';
import { useLoaded, type Loaded } from '../components/useLoaded';
import { modelPool } from '../../workers/pools';
import { useCorpus } from '../stores/corpus';
import { lemmasOf, useLemmasOf } from '../stores/entries';

/** What the corpus says of one verb, and of those that are joined to it. */
export interface Evidence {
  readonly verb: string;
  /** The verb comes first, here and among the attestations. */
  readonly lemmas: readonly string[];
  readonly summary: Summary;
  readonly attestations: readonly PlacedAttestation[];
  /** Those of the active occurrences. */
  readonly frames: readonly CountedFrame[];
}

/** The verb comes with its evidence, so that the panes never show two verbs while one loads. */
export function useEvidence(
  verb: string,
  isPooled = true,
): Loaded<{ verb: string; evidence?: Evidence }> {
  const lemmas = useLemmasOf(verb);
  const source = useEvidenceSource();
  return useLoaded(
    async () => ({ verb, evidence: await source(isPooled ? lemmas : [verb]) }),
    [verb, lemmas, isPooled, source],
  );
}

/** Starts on a verb that is likely to be opened next. */
export function useEvidenceAhead(): (verb: string) => void {
  const source = useEvidenceSource();
  return useCallback(
    (verb) => {
      const lemmas = lemmasOf(verb);
      // A fault will come again, and be shown, when the verb is opened.
      void Promise.allSettled([source(lemmas), modelPool.run('readVerb', [lemmas, 0])]);
    },
    [source],
  );
}

const KEPT_VERBS = 8;

const kept = new WeakMap<Summary, Recent<Evidence | undefined>>();

function useEvidenceSource(): (lemmas: readonly string[]) => Promise<Evidence | undefined> {
  const summary = useCorpus((state) => state.summary);
  return useCallback(
    async (lemmas) => {
      if (!summary) return undefined;
      const recent = getOrAdd(kept, summary, () => new Recent(KEPT_VERBS));
      return recent.get(lemmas.join('\t'), () => loadEvidence(lemmas, summary));
    },
    [summary],
  );
}

async function loadEvidence(
  lemmas: readonly string[],
  summary: Summary,
): Promise<Evidence | undefined> {
  const each = await Promise.all(lemmas.map((lemma) => loadAttestations(lemma, summary.blocks)));
  const attestations = each.flat();
  if (attestations.length === 0) return undefined;
  const active = attestations.filter(({ passive }) => !passive);
  const frames = [...groupBy(active, ({ frame }) => keyOfFrame(frame)).values()].map((group) => ({
    frame: group[0]!.frame,
    count: totalOf(group),
  }));
  return { verb: lemmas[0]!, lemmas, summary, attestations, frames };
}

/** The model names occurrences by their indexes. */
export function occurrencesAt(
  { attestations }: Evidence,
  indexes: readonly number[],
): PlacedAttestation[] {
  return indexes.flatMap((index) => attestations[index] ?? []);
}
