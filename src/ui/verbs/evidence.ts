import { useCallback } from 'react';
import { groupBy } from '../../common/collections';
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
    useCallback(
      async () => ({ verb, evidence: await source(isPooled ? lemmas : [verb]) }),
      [verb, lemmas, isPooled, source],
    ),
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

let kept: { summary: Summary; byVerb: Map<string, Promise<Evidence | undefined>> } | undefined;

function useEvidenceSource(): (lemmas: readonly string[]) => Promise<Evidence | undefined> {
  const summary = useCorpus((state) => state.summary);
  return useCallback(
    async (lemmas) => {
      if (!summary) return undefined;
      if (kept?.summary !== summary) kept = { summary, byVerb: new Map() };
      const { byVerb } = kept;
      const verb = lemmas.join('\t');
      const evidence = byVerb.get(verb) ?? loadEvidence(lemmas, summary);
      evidence.catch(() => byVerb.delete(verb));
      byVerb.set(verb, evidence);
      if (byVerb.size > KEPT_VERBS) byVerb.delete(byVerb.keys().next().value!);
      return evidence;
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
