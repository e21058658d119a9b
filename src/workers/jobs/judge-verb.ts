import { judgeSlots, type Method, type SlotEvidence } from '../../lexicon/arguments';
import { withVerb, type Background } from '../../lexicon/background';
import type { FunctorCounts } from '../../lexicon/functor-counts';
import { loadAttestations } from '../../storage/results';

/** Weighing a common verb's hundreds of slots would hold up the page. */
export async function judgeVerb(
  verb: string,
  background: Background,
  method: Method,
): Promise<{ judged: SlotEvidence[]; gold: FunctorCounts }> {
  const attestations = await loadAttestations(verb, new Map());
  const { table, gold } = withVerb(background, attestations);
  return { judged: judgeSlots(attestations, table, method), gold };
}
