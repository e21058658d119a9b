import { DEFAULT_LANGUAGE } from '../languages/registry';
import { builtInTagger } from '../pipeline/tagging';
import { Splitter } from '../tagger/splitter';

export const czechTagger = async () => (await builtInTagger(DEFAULT_LANGUAGE))!;

export function untagged(text: string, { splitting }) {
  return { id: 's', line: 1, comments: [], ...new Splitter(splitting).wordsOf(text) };
}
