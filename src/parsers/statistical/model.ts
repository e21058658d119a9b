import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod/mini';
import { fingerprint } from '../../corpus/fingerprint';
import type { StoredNetwork } from './network/network';

/** Trained weights. Words are in it only as hashes. */
export interface Model {
  /** Whose trees it was trained on, and under what licence. */
  readonly credit: string;
  readonly sentences: number;
  readonly words: number;
  /** The code of the language whose word lists it reads. Before version 3 that was always Czech. */
  readonly language?: string | undefined;
  /** The AX grammar that guided the training; empty if none did. */
  readonly guide: string;
  /** The `keyOf` each template that was trained. */
  readonly templates: readonly string[];
  readonly relations: readonly string[];
  /** What a weight of 1 adds to the logarithm of the odds. */
  readonly unit: number;
  /** 2 ** `bits` of them. */
  readonly weights: Int8Array;
  readonly bits: number;
  /** If it was trained with `read` templates. */
  readonly network?: StoredNetwork | undefined;
}

/** Its message is a whole sentence for the user. */
export class ModelError extends Error {}

const FORMAT = 'ramec-model';
/** Version 2 may have `shortlist` templates; version 3 a language, a network and no guide. */
const VERSION = 3;
export const MIN_BITS = 8;
export const MAX_BITS = 22;
export const MAX_RELATIONS = 200;

const word = z.string().check(z.regex(/^[^\t\r\n]+$/));
const size = z.int().check(z.gte(1), z.lte(2 ** 20));
const STORED = z.object({
  credit: z.string(),
  sentences: z.int(),
  words: z.int(),
  language: z.optional(word),
  guide: z.union([word, z.literal('')]),
  templates: z.array(word),
  relations: z.array(word).check(z.maxLength(MAX_RELATIONS)),
  unit: z.number().check(z.positive()),
  bits: z.int().check(z.gte(MIN_BITS), z.lte(MAX_BITS)),
  weights: z.string(),
  network: z.optional(
    z.object({
      features: z.string(),
      layers: z.array(
        z.object({ rows: size, columns: size, unit: z.number(), weights: z.string() }),
      ),
    }),
  ),
});

type PackedNetwork = NonNullable<z.infer<typeof STORED>['network']>;

function packed({ buffer }: Int8Array | Int32Array): string {
  return btoa(strFromU8(deflateSync(new Uint8Array(buffer)), true));
}

function unpacked(text: string, bytes: number): ArrayBuffer {
  const out = new Uint8Array(bytes);
  inflateSync(strToU8(atob(text), true), { out });
  return out.buffer;
}

function unpackedNetwork({ features, layers }: PackedNetwork): StoredNetwork {
  return {
    features: new Int32Array(
      unpacked(features, (layers[0]!.rows - 1) * Int32Array.BYTES_PER_ELEMENT),
    ),
    layers: layers.map((layer) => ({
      ...layer,
      weights: new Int8Array(unpacked(layer.weights, layer.rows * layer.columns)),
    })),
  };
}

/** One JSON object, whose weights are deflated and in base 64. */
export function writeModel({ weights, network, ...rest }: Model): string {
  const layers = network?.layers.map((layer) => ({ ...layer, weights: packed(layer.weights) }));
  // The schema puts the keys in the order that the checksum is taken in.
  const stored = STORED.parse({
    ...rest,
    weights: packed(weights),
    network: network && { features: packed(network.features), layers },
  });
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
      const weights = new Int8Array(unpacked(stored.weights, 2 ** stored.bits));
      return { ...stored, weights, network: stored.network && unpackedNetwork(stored.network) };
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
  bits: MIN_BITS,
  weights: new Int8Array(2 ** MIN_BITS),
};
