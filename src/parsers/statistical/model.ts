import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod/mini';
import { fingerprint } from '../../corpus/fingerprint';

/** Trained weights. Words are in it only as places in a hashed table. */
export interface Model {
  /** Whose trees it was trained on, and under what licence. */
  readonly credit: string;
  readonly sentences: number;
  readonly words: number;
  /** The AX grammar that guided the training. */
  readonly guide: string;
  /** The `keyOf` each template that was trained. */
  readonly templates: readonly string[];
  readonly relations: readonly string[];
  /** What a weight of 1 adds to the logarithm of the odds. */
  readonly unit: number;
  /** 2 ** `bits` of them. */
  readonly weights: Int8Array;
  readonly bits: number;
}

/** Its message is a whole sentence for the user. */
export class ModelError extends Error {}

const FORMAT = 'ramec-model';
/** Version 2 may have `shortlist` templates, which is all that sets it apart. */
const VERSION = 2;
export const MAX_BITS = 22;
export const MAX_RELATIONS = 200;

const word = z.string().check(z.regex(/^[^\t\r\n]+$/));
const STORED = z.object({
  credit: z.string(),
  sentences: z.int(),
  words: z.int(),
  guide: word,
  templates: z.array(word),
  relations: z.array(word).check(z.maxLength(MAX_RELATIONS)),
  unit: z.number().check(z.positive()),
  bits: z.int().check(z.gte(8), z.lte(MAX_BITS)),
  weights: z.string(),
});

/** One JSON object, whose weights are deflated and in base 64. */
export function writeModel(model: Model): string {
  const { credit, sentences, words, guide, templates, relations, unit, bits } = model;
  const weights = btoa(strFromU8(deflateSync(new Uint8Array(model.weights.buffer)), true));
  const stored = { credit, sentences, words, guide, templates, relations, unit, bits, weights };
  const checksum = fingerprint(JSON.stringify(stored));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, checksum, ...stored }, null, 1)}\n`;
}

/** By its beginning, so that a model that is cut short is still known for one. */
export function isModel(text: string): boolean {
  return new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(text);
}

export function readModel(text: string): Model {
  if (!isModel(text)) throw new ModelError("This is no model of Ramec's.");
  const version = Number(/"version"\s*:\s*(\d+)/.exec(text)?.[1]);
  if (version > VERSION) {
    throw new ModelError(
      `This model is in version ${version} of the format, and this Ramec reads up to version ${VERSION}. Update Ramec to open it.`,
    );
  }
  try {
    const data = JSON.parse(text) as { checksum?: unknown };
    const stored = STORED.parse(data);
    if (version >= 1 && data.checksum === fingerprint(JSON.stringify(stored))) {
      const out = new Uint8Array(2 ** stored.bits);
      inflateSync(strToU8(atob(stored.weights), true), { out });
      return { ...stored, weights: new Int8Array(out.buffer) };
    }
  } catch {
    // Whichever step failed, the remedy is the same.
  }
  throw new ModelError('The model is damaged or cut short. Copy or train it again.');
}

/** Every score is zero under it, which leaves each choice to the guide. */
export const UNTRAINED: Model = {
  credit: '',
  sentences: 0,
  words: 0,
  guide: '',
  templates: [],
  relations: [],
  unit: 1,
  bits: 8,
  weights: new Int8Array(2 ** 8),
};
