import { textOf } from '../../corpus/tokens';
import type { Entry } from '../../lexicon/entries/entry';
import { familiesOf } from '../../lexicon/entries/lexeme';
import type { Method } from '../../lexicon/model/drafting/methods';
import { draftVerb, withExampleTexts } from '../../lexicon/model/drafting/draft';
import type { PlacedAttestation } from '../../pipeline/attestations';
import { referenceEntries } from '../../storage/reference';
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
  const families = familiesOf(existing);
  for (const [i, verb] of verbs.entries()) {
    const entries = families.get(verb) ?? [];
    const lemmas = [...new Set([verb, ...entries.map(({ lemma }) => lemma)])];
    const attestations = (
      await Promise.all(lemmas.map((each) => project.attestationsOf(each)))
    ).flat();
    const reference = await referenceEntries(lemmas);
    const draft = draftVerb(project.model, attestations, { method, reference, entries });
    const texts = (draft.examples as PlacedAttestation[]).map(async ({ block, index }) =>
      textOf((await readerOf(block)).sentence(index)),
    );
    drafted.push(...withExampleTexts(draft, await Promise.all(texts)));
    if (i % 20 === 0) onVerb?.(i);
  }
  return drafted;
}
