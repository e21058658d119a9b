import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod/mini';
import { fingerprint } from '../corpus/fingerprint';
import type { Splitting } from '../languages/tagging';
import type { Seen } from './analyser';
import type { StoredDictionary } from './dictionary';
import type { Endings } from './guesser';
import { TaggerError } from './tagger-error';

/** What a tagger knows of words. Its parts name a tag by its place in `tags`. */
export interface Vocabulary {
  readonly tags: readonly string[];
  readonly dictionary: StoredDictionary;
  readonly seen: readonly Seen[];
  readonly endings: Endings;
  readonly splitting: Splitting;
}

/** A trained tagger. It holds words, and no sentences. */
export interface TaggerModel {
  /** The code of the treebank's language. */
  readonly language: string;
  /** Whose data it was trained on, and under what licence. */
  readonly credit: string;
  readonly sentences: number;
  readonly words: number;
  readonly vocabulary: Vocabulary;
  readonly weights: { readonly table: Int8Array; readonly unit: number };
}

const FORMAT = 'ramec-tagger';
const VERSION = 1;

const STORED = z.object({
  language: z.string(),
  credit: z.string(),
  sentences: z.int(),
  words: z.int(),
  unit: z.number().check(z.positive()),
  vocabulary: z.string(),
  weights: z.string(),
});

const pack = (bytes: Uint8Array) => btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
const unpack = (text: string) => inflateSync(strToU8(atob(text), true));

/** One JSON object, whose vocabulary and weights are deflated and in base 64. */
export function writeTagger({
  language,
  credit,
  sentences,
  words,
  vocabulary,
  weights,
}: TaggerModel): string {
  const stored = {
    language,
    credit,
    sentences,
    words,
    unit: weights.unit,
    vocabulary: pack(strToU8(JSON.stringify(vocabulary))),
    weights: pack(new Uint8Array(weights.table.buffer)),
  };
  const checksum = fingerprint(JSON.stringify(stored));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum, ...stored }, null, 1)}\n`;
}

/** By its beginning, so that a tagger that is cut short is still known for one. */
export function isTagger(text: string): boolean {
  return new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(text);
}

export function readTagger(text: string): TaggerModel {
  if (!isTagger(text)) throw new TaggerError("This is no tagger of Ramec's.");
  const version = Number(/"version"\s*:\s*(\d+)/.exec(text)?.[1]);
  if (version > VERSION) {
    throw new TaggerError(
      `This tagger is in version ${version} of the format, and this Ramec reads up to version ${VERSION}. Update Ramec to open it.`,
    );
  }
  try {
    const data = JSON.parse(text) as { checksum?: unknown };
    const stored = STORED.parse(data);
    if (version >= 1 && data.checksum === fingerprint(JSON.stringify(stored))) {
      const { language, credit, sentences, words, unit } = stored;
      const vocabulary = JSON.parse(strFromU8(unpack(stored.vocabulary))) as Vocabulary;
      const table = new Int8Array(unpack(stored.weights));
      return { language, credit, sentences, words, vocabulary, weights: { table, unit } };
    }
  } catch {
    // Whichever step failed, the remedy is the same.
  }
  throw new TaggerError('The tagger is damaged or cut short. Copy or train it again.');
}
