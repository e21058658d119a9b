import type { DroppingStep } from '../frames/cleaning';
import { frameOf } from '../frames/frame';
import type { Attestation, Occurrence } from '../frames/observe';

/** A stored sentence. */
export interface Place {
  readonly block: string;
  readonly index: number;
}

export type PlacedAttestation = Attestation & Place;

/** Short sentences show a frame most plainly. */
export function shortestFirst(all: readonly PlacedAttestation[]): PlacedAttestation[] {
  return all.toSorted((a, b) => a.length - b.length);
}

// A million words have some 100,000 occurrences. As JSON text they are stored, joined and sent
// between threads at the cost of a copy, and only the verb that is opened is ever unpacked.
type PackedComplement = [
  word: number,
  slot: string,
  lemma: string,
  relation: string,
  goldFunctor: string | 0,
  droppedBy: DroppingStep | 0,
  timeForm: string | 0,
];
type Packed = [
  block: string,
  index: number,
  sentence: string,
  length: number,
  word: number,
  passive: 0 | 1,
  complements: PackedComplement[],
];

/** Packed attestations are joined by plain concatenation. */
export function packAttestation(
  { word, passive, complements }: Occurrence,
  { block, index }: Place,
  sentence: string,
  length: number,
): string {
  const packed = complements.map((c): PackedComplement => [
    c.word,
    c.slot,
    c.lemma,
    c.relation,
    c.goldFunctor ?? 0,
    c.droppedBy ?? 0,
    c.timeForm ?? 0,
  ]);
  const row: Packed = [block, index, sentence, length, word, passive ? 1 : 0, packed];
  return `${JSON.stringify(row)},`;
}

export function unpackAttestations(
  verb: string,
  text: string,
  fileOf: (block: string) => string,
): PlacedAttestation[] {
  const rows = JSON.parse(`[${text.slice(0, -1)}]`) as Packed[];
  return rows.map(([block, index, sentence, length, word, passive, packed]) => {
    const complements = packed.map(
      ([word, slot, lemma, relation, goldFunctor, droppedBy, timeForm]) => ({
        word,
        slot,
        lemma,
        relation,
        goldFunctor: goldFunctor || undefined,
        droppedBy: droppedBy || undefined,
        timeForm: timeForm || undefined,
      }),
    );
    const frame = frameOf(complements.filter((c) => !c.droppedBy).map(({ slot }) => slot));
    const file = fileOf(block);
    return {
      block,
      index,
      file,
      sentence,
      length,
      word,
      verb,
      passive: !!passive,
      complements,
      frame,
    };
  });
}
