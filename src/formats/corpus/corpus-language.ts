import type { Sentence } from '../../corpus/sentence';
import { habitsOf } from '../../frames/habits';
import { detectLanguage } from '../../languages/detect';
import type { LanguageChoice } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { lacksTags } from '../../tagger/gaps';
import { fromUtf8 } from '../files/utf8';
import type { ImportOptions } from './corpus-file';
import type { ReadOptions } from './corpus-format';
import type { CorpusInput } from './inputs';
import { partsOf, readPart, type Part } from './read-input';

/** In bytes: enough sentences to show how a language marks its objects. */
const SAMPLE_LENGTH = 250_000;
/** A file declares its language at its start, if at all. */
const DECLARING_LENGTH = 5000;

/** The language of an input, from its first part. One that the options name is not detected. */
export async function languageOfPart(
  name: string,
  part: Part,
  options: ReadOptions & ImportOptions,
): Promise<LanguageChoice> {
  const asked = options.language;
  if (asked?.code === DEFAULT_LANGUAGE.code) return asked;
  const { sentences } = readPart(part, options);
  const head = fromUtf8(part.bytes.subarray(0, DECLARING_LENGTH));
  return withHabits(asked ?? { code: await detectLanguage({ name, head, sentences }) }, sentences);
}

/** For an input that can be read again. */
export async function languageOfInput(
  input: CorpusInput,
  options: ImportOptions,
): Promise<LanguageChoice | undefined> {
  for await (const part of partsOf(input, options, { partLength: SAMPLE_LENGTH }))
    return languageOfPart(input.name, part, options);
  return undefined;
}

export function withHabits(choice: LanguageChoice, sentences: readonly Sentence[]): LanguageChoice {
  return choice.code === DEFAULT_LANGUAGE.code || sentences.every(lacksTags)
    ? choice
    : { ...choice, habits: habitsOf(sentences) };
}
