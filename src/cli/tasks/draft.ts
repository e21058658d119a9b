import type { LanguageChoice } from '../../languages/language';
import { languageOf } from '../../languages/registry';
import { draftVerb, type Draft } from '../../lexicon/model/drafting/draft';
import type { Method } from '../../lexicon/model/drafting/methods';
import { Model, type Knowledge } from '../../lexicon/model/model';
import { unpackAttestations } from '../../pipeline/attestations';
import type { VerbRow } from '../../pipeline/verb-shares';
import type { EntriesByLemma } from '../learning';
import type { Task } from '../threads/task';

export interface DraftingSetup {
  readonly language: LanguageChoice;
  readonly knowledge: Knowledge;
  readonly method: Method | undefined;
  readonly reference: EntriesByLemma;
  /** By block. */
  readonly files: ReadonlyMap<string, string>;
}

export const task: Task<DraftingSetup, Draft[], readonly VerbRow[]> = {
  name: 'draft',
  async prepare({ language, knowledge, method, reference, files }) {
    const model = new Model(await languageOf(language).loadValency(), knowledge);
    return (rows) =>
      rows.map((row) =>
        draftVerb(model, unpackAttestations(row, files), {
          method,
          reference: reference.get(row.verb),
        }),
      );
  },
};
