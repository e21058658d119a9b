import { ROOT } from '../../corpus/tree';
import type { Arcs } from './arcs';
import { NO_WORD, rowOf } from './outline';
import { ATOMS, FACTS, hashOf, mix, PLACES, PROPERTIES } from './vocabulary';

export interface Template {
  readonly kind: 'arc' | 'label';
  readonly atoms: readonly string[];
}

/** The same for two templates that differ only in the order of their atoms. */
export function keyOf({ kind, atoms }: Template): string {
  return [kind, ...atoms.toSorted()].join(' ');
}

/** Turns an arc into one place in the table of weights for each template. */
export class Features {
  readonly count: number;
  private readonly seeds: Int32Array;
  /** For each template, the indexes in `values` of its atoms, up to its place in `ends`. */
  private readonly atoms: Int32Array;
  private readonly ends: Int32Array;
  /** Of each atom in `values` after the facts. */
  private readonly places: Int32Array;
  private readonly properties: Int32Array;
  private readonly values: Int32Array;
  private readonly rows = new Int32Array(PLACES.length);

  /** The table has 2 ** `bits` weights. */
  constructor(
    templates: readonly Template[],
    private readonly bits: number,
  ) {
    const used = [...new Set([...FACTS, ...templates.flatMap(({ atoms }) => atoms)])];
    const ofWords = used.slice(FACTS.length).map((atom) => ATOMS.indexOf(atom) - FACTS.length);
    let end = 0;
    this.count = templates.length;
    this.seeds = Int32Array.from(templates, (template) => hashOf(keyOf(template)));
    this.atoms = Int32Array.from(
      templates.flatMap(({ atoms }) => atoms.toSorted().map((atom) => used.indexOf(atom))),
    );
    this.ends = Int32Array.from(templates, ({ atoms }) => (end += atoms.length));
    this.places = Int32Array.from(ofWords, (atom) => Math.floor(atom / PROPERTIES.length));
    this.properties = Int32Array.from(ofWords, (atom) => atom % PROPERTIES.length);
    this.values = new Int32Array(used.length);
  }

  /** Writes `count` places into `into`, from `at` on. */
  extract(arcs: Arcs, word: number, arc: number, into: Int32Array, at = 0): void {
    const { count, seeds, atoms, ends, places, properties, values, rows } = this;
    const { facts, table } = arcs;
    locate(arcs, word, arc, rows);
    const factCount = FACTS.length;
    for (let i = 0; i < factCount; i++) values[i] = facts[arc * factCount + i]!;
    for (let i = 0; i < places.length; i++) {
      values[factCount + i] = table[rows[places[i]!]! + properties[i]!]!;
    }
    const shift = 32 - this.bits;
    for (let template = 0, k = 0; template < count; template++) {
      let hash = seeds[template]!;
      for (const end = ends[template]!; k < end; k++) hash = mix(hash, values[atoms[k]!]!);
      into[at + template] = hash >>> shift;
    }
  }
}

/** In the order of `PLACES`. */
function locate(arcs: Arcs, word: number, arc: number, rows: Int32Array): void {
  const { parents, first, last } = arcs;
  const head = arcs.heads[arc]!;
  const end = parents.length - 1;
  rows[0] = rowOf(word);
  rows[1] = rowOf(head);
  rows[2] = rowOf(word - 1);
  rows[3] = rowOf(word === end ? NO_WORD : word + 1);
  rows[4] = rowOf(head - 1);
  rows[5] = rowOf(head === end || head === ROOT ? NO_WORD : head + 1);
  rows[6] = rowOf(parents[word]!);
  rows[7] = rowOf(head === ROOT ? NO_WORD : parents[head]!);
  rows[8] = rowOf(arcs.siblings[arc]!);
  rows[9] = rowOf(first[word]!);
  rows[10] = rowOf(first[word]! - 1);
  rows[11] = rowOf(last[word] === end ? NO_WORD : last[word]! + 1);
}
