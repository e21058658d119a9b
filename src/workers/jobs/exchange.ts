import { bytesOf } from '../../formats/files/bytes';
import {
  asCarriedBy,
  DICTIONARY_FORMATS,
  DICTIONARY_READERS,
  readDictionary,
  type DictionaryFormatName,
} from '../../formats/dictionary/formats';
import { languageOf } from '../../languages/registry';
import { agreementOf, type Agreement } from '../../lexicon/comparing/agreement';
import type { Entry } from '../../lexicon/entries/entry';
import { describeConflict, type Described } from '../../sharing/describe-conflict';
import { ENTRY_SHAPE } from '../../sharing/entry-shape';
import { ledgerOf, withRows } from '../../sharing/ledger';
import { mergeDictionary, type Choice } from '../../sharing/merge-dictionary';
import { NO_LEDGERS } from '../../sharing/team-work';
import { db } from '../../storage/database';
import { holdingLedgers, loadLedgers, saveLedgers } from '../../storage/ledgers';
import { loadPreferences } from '../../storage/preferences';
import { replaceReference } from '../../storage/reference';
import type { Action } from '../../storage/rows';

export interface MergePlan {
  readonly format: string;
  /** The code that the file declares. */
  readonly language: string | undefined;
  readonly theirCount: number;
  readonly agreement: Agreement;
  readonly conflicts: readonly (Described & { readonly entry: string })[];
  readonly deletedHere: readonly string[];
  /** Each row of the ledger that changes. Its `after` has the entry as it is to be. */
  readonly learned: NonNullable<Action['learned']>;
  /** Those entries as they are now. */
  readonly mine: ReadonlyMap<string, Entry>;
}

export interface MergeChoices {
  readonly choices?: ReadonlyMap<string, Choice>;
  readonly restores?: boolean;
}

const projectLanguage = async () => languageOf((await loadPreferences()).language);

const readInProject = async (file: Blob) =>
  readDictionary(bytesOf(file), undefined, await projectLanguage());

/** Changes nothing: the user sees the plan first. */
export async function planMerge(blob: Blob, options: MergeChoices): Promise<MergePlan> {
  const [file, { author, language }] = [await readInProject(blob), await loadPreferences()];
  const [{ entries: ledger }, mine] = await holdingLedgers(() =>
    Promise.all([loadLedgers(), db.entries.toArray()]),
  );
  const carry = (entries: readonly Entry[]) =>
    asCarriedBy(file.format, entries, languageOf(language));
  const { touched, conflicts, deletedHere } = mergeDictionary({
    ledger,
    mine,
    file: { ...file, carry },
    by: author,
    ...options,
  });
  const ids = new Set(touched.map(({ id }) => id));
  return {
    format: DICTIONARY_READERS[file.format].label,
    language: file.language,
    theirCount: file.entries.length,
    agreement: agreementOf(mine, file.entries),
    conflicts: conflicts.map((each) => ({ ...describeConflict(each), entry: each.entry.id })),
    deletedHere,
    learned: touched.map((after) => ({ before: ledger.get(after.id), after })),
    mine: new Map(mine.flatMap((entry) => (ids.has(entry.id) ? [[entry.id, entry]] : []))),
  };
}

/** What leaves is remembered, so that it is known for what it is when it comes back. With no ids, it is the whole dictionary. */
export async function exportEntries(
  format: DictionaryFormatName,
  ids?: readonly string[],
): Promise<string> {
  const { author, language } = await loadPreferences();
  const ledger = await holdingLedgers(async () => {
    const { entries: before } = await loadLedgers();
    const after = withRows(ENTRY_SHAPE, before, await db.entries.toArray(), author);
    // Without the record a later merge shows more conflicts; that must not hold an export back.
    await saveLedgers({ ...NO_LEDGERS, entries: before }, { ...NO_LEDGERS, entries: after }).catch(
      () => undefined,
    );
    return after;
  });
  const chosen = ids ? ledgerOf(ids.flatMap((id) => ledger.get(id) ?? [])) : ledger;
  const entries = [...chosen.values()].flatMap(({ row }) => row ?? []);
  return DICTIONARY_FORMATS[format].write(entries, languageOf(language), chosen);
}

export async function loadReference(file: File): Promise<number> {
  const { entries } = await readInProject(file);
  await replaceReference(file.name, entries);
  return entries.length;
}
