import { getOrAdd } from '../common/collections';
import { fromUtf8 } from '../formats/files/utf8';
import type { DroppingStep } from '../frames/cleaning';
import { frameFromKey, frameOf, keyOfFrame, type Frame } from '../frames/frame';
import type { Attestation, Complement } from '../frames/observe';
import { weightOf } from '../frames/weight';

/** A stored sentence. */
export interface Place {
  readonly block: string;
  readonly index: number;
}

export function keyOfWord({ block, index, word }: Place & { readonly word: number }): string {
  return `${block} ${index} ${word}`;
}

/** From the indexes of some sentences in each block. */
export function placesIn(indexesByBlock: ReadonlyMap<string, readonly number[]>): Place[] {
  const places: Place[] = [];
  for (const [block, indexes] of indexesByBlock)
    for (const index of indexes) places.push({ block, index });
  return places;
}

export type PlacedAttestation = Attestation & Place;
/** As it is stored. Its block tells its file. */
export type PlacedOccurrence = Omit<PlacedAttestation, 'file'>;

/** Short sentences show a frame most plainly. */
export function shortestFirst(all: readonly PlacedAttestation[]): PlacedAttestation[] {
  return all.toSorted((a, b) => a.length - b.length);
}

/** For occurrences of several frames. A frame table shows as many of a rare one as of a common one. */
export function typicalFirst(all: readonly PlacedAttestation[]): PlacedAttestation[] {
  return all.toSorted((a, b) => weightOf(b) - weightOf(a) || a.length - b.length);
}

// A million words have some 100,000 occurrences. As JSON text they are stored, joined and sent
// between threads at the cost of a copy, and only the verb that is opened is ever unpacked.
type PackedComplement = [
  word: number,
  slot: string,
  lemma: string,
  relation: string,
  goldFunctor?: string | 0,
  droppedBy?: DroppingStep | 0,
  timeForm?: string | 0,
  traits?: number,
];
type Packed = [
  block: string,
  index: number,
  sentence: string,
  length: number,
  word: number,
  passive: 0 | 1,
  /** Or, where there is no sentence, the key of the frame. */
  complements: PackedComplement[] | string,
  weight?: number | null,
  traits?: number,
  anchor?: string,
  goldFrame?: string,
];

/** Packed attestations are joined by plain concatenation. */
export function packAttestation(occurrence: PlacedOccurrence): string {
  const { block, index, sentence, length, word, passive, complements, frame, weight } = occurrence;
  const packed = complements.map(packComplement);
  const row: Packed = [
    block,
    index,
    sentence,
    length,
    word,
    passive ? 1 : 0,
    length > 0 ? packed : keyOfFrame(frame),
    weight ?? null,
    occurrence.traits ?? 0,
    occurrence.anchor ?? '',
  ];
  if (occurrence.goldFrame !== undefined) row.push(occurrence.goldFrame);
  return `${JSON.stringify(row)},`;
}

function packComplement(complement: Complement): PackedComplement {
  const { word, slot, lemma, relation, goldFunctor, droppedBy, timeForm, traits } = complement;
  return [
    word,
    slot,
    lemma,
    relation,
    goldFunctor ?? 0,
    droppedBy ?? 0,
    timeForm ?? 0,
    traits ?? 0,
  ];
}

const NO_COMPLEMENTS: readonly Complement[] = [];

/** Where one occurrence ends and the next begins. A quotation mark that ends a string has `,` or `]` after it. */
const BETWEEN = /\],(?=\["[^,\]])/g;
/** In characters: some ten milliseconds of unpacking. */
const PIECE_LENGTH = 200_000;

interface PackedVerb {
  readonly verb: string;
  readonly packed: Uint8Array | string;
}

/** The same occurrences in pieces that each unpack quickly. */
export function* piecesOf({ verb, packed }: PackedVerb): Iterable<PackedVerb> {
  const text = typeof packed === 'string' ? packed : fromUtf8(packed);
  for (let from = 0; from < text.length;) {
    BETWEEN.lastIndex = from + PIECE_LENGTH;
    const to = BETWEEN.test(text) ? BETWEEN.lastIndex : text.length;
    yield { verb, packed: text.slice(from, to) };
    from = to;
  }
}

/** A table may have millions of rows, so those with no sentence share what they can, in `frames`. */
export function unpackAttestations(
  { verb, packed: stored }: PackedVerb,
  fileByBlock: ReadonlyMap<string, string>,
  frames = new Map<string, Frame>(),
): PlacedAttestation[] {
  const shared = (key: string) => getOrAdd(frames, key, () => frameFromKey(key));
  const text = typeof stored === 'string' ? stored : fromUtf8(stored);
  return (JSON.parse(`[${text.slice(0, -1)}]`) as Packed[]).map((row) => {
    const [block, index, sentence, length, word, passive, packed, weight, traits, anchor] = row;
    const isBare = typeof packed === 'string';
    const complements = isBare ? NO_COMPLEMENTS : packed.map(unpackComplement);
    return {
      block,
      index,
      file: fileByBlock.get(block) ?? '',
      sentence,
      length,
      word,
      verb,
      passive: !!passive,
      complements,
      frame: isBare
        ? shared(packed)
        : frameOf(complements.filter((c) => !c.droppedBy).map(({ slot }) => slot)),
      weight: weight ?? undefined,
      traits: traits || undefined,
      anchor: anchor || undefined,
      goldFrame: row[10],
    };
  });
}

function unpackComplement(packed: PackedComplement): Complement {
  const [word, slot, lemma, relation, goldFunctor, droppedBy, timeForm, traits] = packed;
  return {
    word,
    slot,
    lemma,
    relation,
    goldFunctor: goldFunctor || undefined,
    droppedBy: droppedBy || undefined,
    timeForm: timeForm || undefined,
    traits: traits || undefined,
  };
}
