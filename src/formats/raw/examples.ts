import type { Splitter } from '../../tagger/splitter';

export interface Origin {
  /** Of a file or a page. */
  readonly title: string;
  readonly url?: string;
}

/** Untagged text, cut into sentences. */
export interface RawText extends Origin {
  readonly sentences: readonly string[];
}

export interface Example {
  readonly text: string;
  readonly origin: Origin;
  /** The verb's forms in it, in lower case. */
  readonly forms: readonly string[];
}

interface Selection {
  readonly examples: readonly Example[];
  readonly duplicates: number;
  readonly tooLong: number;
}

/** UDPipe refuses a whole request for one sentence over 1,000 words, and may count more than we. */
const MAX_TOKENS = 900;
export const WORD = /(\p{L}+)/gu;

const countTokens = (text: string) => text.match(/\p{L}+|\d+|\S/gu)?.length ?? 0;

/** What has no letter is no sentence. */
export function sentencesOf(paragraph: string, splitter: Splitter): string[] {
  return splitter.sentencesOf(paragraph).filter((sentence) => /\p{L}/u.test(sentence));
}

/** Each sentence that has one of the forms, or with none given each sentence, once. */
export function selectExamples(texts: readonly RawText[], wanted?: ReadonlySet<string>): Selection {
  if (wanted?.size === 0) return { examples: [], duplicates: 0, tooLong: 0 };
  const seen = new Set<string>();
  const examples: Example[] = [];
  let [duplicates, tooLong] = [0, 0];
  for (const origin of texts) {
    for (const text of origin.sentences) {
      const lower = text.toLowerCase();
      const forms = wanted ? (lower.match(WORD) ?? []).filter((word) => wanted.has(word)) : [];
      if (wanted && forms.length === 0) continue;
      // Copies differ in their quotes, dashes and spacing.
      const key = lower.replace(/[^\p{L}\p{N}?]+/gu, ' ').trim();
      if (seen.has(key)) duplicates++;
      else if (text.length > MAX_TOKENS && countTokens(text) > MAX_TOKENS) tooLong++;
      else examples.push({ text, origin, forms: [...new Set(forms)] });
      seen.add(key);
    }
  }
  return { examples, duplicates, tooLong };
}
