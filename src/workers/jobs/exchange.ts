import { bytesOf } from '../../formats/bytes';
import {
  DICTIONARY_FORMATS,
  DICTIONARY_READERS,
  readDictionary,
  type DictionaryFormatName,
} from '../../formats/dictionary/formats';
import { languageOf } from '../../languages/registry';
import { agreementOf, type Agreement } from '../../lexicon/agreement';
import { prepareExport, type Exchanged } from '../../lexicon/ancestry';
import type { Entry } from '../../lexicon/entry';
import { mergeDictionaries, type Choice, type Conflict } from '../../lexicon/merge';
import { addToArchive, loadArchive, replaceReference } from '../../storage/exchange';
import { loadPreferences } from '../../storage/preferences';

export interface MergePlan {
  readonly format: string;
  /** The code that the file declares. */
  readonly language: string | undefined;
  readonly theirCount: number;
  readonly agreement: Agreement;
  readonly conflicts: readonly Conflict[];
  readonly added: readonly string[];
  readonly changed: readonly string[];
  /** Every entry to be saved, which can be for its ancestry alone. */
  readonly entries: readonly Entry[];
  readonly archived: readonly Exchanged[];
}

const projectLanguage = async () => languageOf((await loadPreferences()).language);

const readInProject = async (file: Blob) =>
  readDictionary(bytesOf(file), undefined, await projectLanguage());

/** Changes nothing: the user sees the plan first. */
export async function planMerge(
  file: Blob,
  mine: readonly Entry[],
  choices: ReadonlyMap<string, Choice>,
): Promise<MergePlan> {
  const { format, language, entries: theirs } = await readInProject(file);
  const merge = mergeDictionaries({ mine, theirs, archive: await loadArchive() }, choices);
  const untouched = new Set(mine);
  return {
    ...merge,
    entries: merge.entries.filter((entry) => !untouched.has(entry)),
    format: DICTIONARY_READERS[format].label,
    language,
    theirCount: theirs.length,
    agreement: agreementOf(mine, theirs),
  };
}

/** What leaves as JSON is remembered, as the base of the merge when it comes back. */
export async function exportEntries(
  entries: readonly Entry[],
  format: DictionaryFormatName,
): Promise<string> {
  const language = await projectLanguage();
  if (format !== 'json') return DICTIONARY_FORMATS[format].write(entries, language);
  const stamped = prepareExport(entries, await loadArchive());
  // Without the record a later merge shows more conflicts; that must not hold an export back.
  await addToArchive(stamped.archived).catch(() => undefined);
  return DICTIONARY_FORMATS.json.write(stamped.entries, language);
}

export async function loadReference(file: File): Promise<number> {
  const { entries } = await readInProject(file);
  await replaceReference(file.name, entries);
  return entries.length;
}
