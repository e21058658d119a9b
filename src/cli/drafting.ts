import { groupBy } from '../common/collections';
import type { Language } from '../languages/language';
import { languageOf } from '../languages/registry';
import type { Entry } from '../lexicon/entries/entry';
import { withExampleTexts } from '../lexicon/model/drafting/draft';
import type { Method } from '../lexicon/model/drafting/methods';
import type { PlacedAttestation } from '../pipeline/attestations';
import { AttestedVerbs } from './input/attested-verbs';
import { modelFrom, type EntriesByLemma } from './learning';
import { task } from './tasks/draft';
import type { QuotedShares } from './tasks/quote-verbs';
import { Crew } from './threads/crew';

/** In bytes of packed occurrences: a few hundred of them. */
const BATCH_LENGTH = 80_000;
/** So many are done before a thread could start. */
const FEW_BATCHES = 10;

interface DraftingOptions {
  readonly annotated?: readonly QuotedShares[];
  readonly reference?: EntriesByLemma;
  readonly method?: Method;
  readonly minCount: number;
  readonly threads?: number | undefined;
}

/** The entries of the input's commonest language, drafted on several threads. */
export async function draftsOf(
  input: readonly QuotedShares[],
  { annotated, reference = new Map(), method, minCount, threads = 1 }: DraftingOptions,
): Promise<{ entries: Entry[]; language: Language }> {
  const { model, choice } = await modelFrom({ input, annotated, reference, studiesLater: true });
  const verbs = new AttestedVerbs(input.filter(({ language }) => language.code === choice.code));
  const rows = [...verbs.rows.values()].filter(
    ({ active, passive }) => active + passive >= minCount,
  );
  let length = 0;
  const batches = groupBy(rows, ({ packed }) =>
    Math.floor((length += packed.length) / BATCH_LENGTH),
  );
  const setup = {
    language: choice,
    knowledge: model.knowledge,
    method,
    reference,
    files: verbs.files,
  };
  const crew = await Crew.for(task, setup, threads);
  const entries: Entry[] = [];
  try {
    for (const batch of batches.values()) {
      await crew.give(batch, batches.size > FEW_BATCHES, async (drafts) => {
        for (const draft of await drafts) {
          const texts = (draft.examples as PlacedAttestation[]).map((each) => verbs.textAt(each));
          entries.push(...withExampleTexts(draft, texts));
        }
      });
    }
    await crew.finish();
  } finally {
    crew.stop();
  }
  return { entries, language: languageOf(choice) };
}
