import { textOf } from '../../corpus/tokens';
import type { Method } from '../../lexicon/arguments';
import { withVerb } from '../../lexicon/background';
import { draftVerb, withExampleTexts } from '../../lexicon/draft';
import type { Entry } from '../../lexicon/entry';
import type { Knowledge } from '../../lexicon/functor-counts';
import type { PlacedAttestation } from '../../storage/attestations';
import { loadAttestations, loadSummary } from '../../storage/results';
import { readerOf } from '../block-cache';

export async function draftVerbs(
  verbs: readonly string[],
  method: Method,
  knowledge: Knowledge,
  onVerb?: (done: number) => void,
): Promise<Entry[]> {
  const { blocks, background } = (await loadSummary())!;
  const entries: Entry[] = [];
  for (const [i, verb] of verbs.entries()) {
    const attestations = await loadAttestations(verb, blocks);
    const { table, gold } = withVerb(background, attestations);
    const draft = draftVerb(attestations, table, { method, knowledge: { ...knowledge, gold } });
    const texts = (draft.examples as PlacedAttestation[]).map(async ({ block, index }) =>
      textOf((await readerOf(block)).sentence(index)),
    );
    entries.push(...withExampleTexts(draft, await Promise.all(texts)));
    if (i % 20 === 0) onVerb?.(i);
  }
  return entries;
}
