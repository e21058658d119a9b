import { readFile } from 'node:fs/promises';
import type { Batch } from '../../formats/corpus/corpus-format';
import { readPart, type Part } from '../../formats/corpus/read-input';
import { InputError } from '../../formats/problem';
import type { LanguageChoice } from '../../languages/language';
import { languageOf } from '../../languages/registry';
import { builtInTagger, openTagger, readTagged } from '../../pipeline/tagging';
import type { Tagger } from '../../tagger/tagger';
import { TaggerError } from '../../tagger/tagger-error';
import type { CorpusOptions } from '../options/corpus-options';
import { noTaggerFor } from '../options/language-tools';

export async function userTagger(file: string): Promise<Tagger> {
  try {
    return await openTagger(file, async () => new TextDecoder().decode(await readFile(file)));
  } catch (error) {
    throw error instanceof TaggerError ? new InputError(error.message) : error;
  }
}

/** The part's sentences, with what the command allows the tagger to add. */
export async function readForCommand(
  part: Part,
  options: CorpusOptions,
  choice: LanguageChoice,
): Promise<Batch> {
  const { mayTag, tagger } = options;
  if (!mayTag) {
    if (part.format !== 'text') return readPart(part, options);
    throw new InputError('Plain text must be tagged first. "ramec tag" makes CoNLL-U of it.', 1);
  }
  const language = languageOf(choice);
  return readTagged(part, options, {
    load: () => (tagger === undefined ? builtInTagger(language) : userTagger(tagger)),
    lack: () => noTaggerFor(language),
  });
}
