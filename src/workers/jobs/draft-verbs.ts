import { textOf } from '../../corpus/tokens';
import type { Entry } from '../../lexicon/entry';
import type { Method } from '../../lexicon/methods';
import { draftVerb, withExampleTexts } from '../../lexicon/model/draft';
import type { PlacedAttestation } from '../../storage/attestations';
import { referenceEntries } from '../../storage/exchange';
import { readerOf } from '../block-cache';
import { learnedModel } from '../project-model';

/** What the `existing` entries explain is not drafted again. */
export async function draftVerbs(
  verbs: readonly string[],
  method: Method,
  existing: readonly Entry[],
  onVerb?: (done: number) => void,
): Promise<Entry[]> {
  const project = await learnedModel();
  const drafted: Entry[] = [];
  for (const [i, verb] of verbs.entries()) {
    const [attestations, reference] = await Promise.all([
      project.attestationsOf(verb),
      referenceEntries(verb),
    ]);
    const entries = existing.filter(({ lemma }) => lemma === verb);
    const draft = draftVerb(project.model, attestations, { method, reference, entries });
    const texts = (draft.examples as PlacedAttestation[]).map(async ({ block, index }) =>
      textOf((await readerOf(block)).sentence(index)),
    );
    drafted.push(...withExampleTexts(draft, await Promise.all(texts)));
    if (i % 20 === 0) onVerb?.(i);
  }
  return drafted;
}
