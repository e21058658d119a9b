import type { ImportOptions } from '../formats/corpus/corpus-file';
import { InputError } from '../formats/problem';
import { languageOf } from '../languages/registry';
import { builtInTagger, openTagger, type TaggerSource } from '../pipeline/tagging';
import { listTaggers, loadTagger } from '../storage/taggers';

/** The tagger that is named, or else the language's own, or else the project's for that language. */
export function taggerSourceOf({ language: choice, tagger }: ImportOptions): TaggerSource {
  const language = languageOf(choice);
  return {
    async load() {
      if (!tagger && language.tagging) return builtInTagger(language);
      const name = tagger ?? (await listTaggers(language.code))[0];
      return name === undefined ? undefined : openTagger(name, () => loadTagger(name));
    },
    lack: () =>
      new InputError(
        `Ramec has no tagger for ${language.name}, which this text is in. Add a treebank of that language and press “Train a tagger”, or choose another language if this one is wrong.`,
      ),
  };
}
