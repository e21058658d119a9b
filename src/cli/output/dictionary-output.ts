import { Option } from 'commander';
import { DICTIONARY_FORMATS, type DictionaryFormatName } from '../../formats/dictionary/formats';
import { InputError } from '../../formats/problem';
import type { Language } from '../../languages/language';
import type { Entry } from '../../lexicon/entries/entry';
import type { Ledger } from '../../sharing/ledger';
import { Failure, inform, print } from './output';

export function formatOption(): Option {
  return new Option('--to <FORMAT>', 'the format to write')
    .choices(Object.keys(DICTIONARY_FORMATS))
    .default('json');
}

/** Says first what the format cannot carry. */
export async function printDictionary(
  entries: readonly Entry[],
  to: DictionaryFormatName,
  language: Language,
  ledger?: Ledger<Entry>,
) {
  const { losses, write } = DICTIONARY_FORMATS[to];
  try {
    const text = write(entries, language, ledger);
    for (const loss of losses(entries)) inform(`${to}: ${loss}`);
    await print(text);
  } catch (error) {
    throw error instanceof InputError ? new Failure(error.message) : error;
  }
}
