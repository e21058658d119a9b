import { ROOT } from '../../corpus/tree';
import { ARC_CELLS, type Arcs } from './arcs';
import { NO_WORD, rowOf } from './outline';
import { ATOMS, FACTS, hashOf, mix, PLACES, PLAIN_FACTS, PROPERTIES } from './vocabulary';

/** Those with weights, in the order in which they choose: a word's likely heads, its head, its relation. */
export const WEIGHED_KINDS = ['shortlist', 'arc', 'label'] as const;
export type WeighedKind = (typeof WEIGHED_KINDS)[number];
/** A `read` template is an input of the network. */
export const KINDS = ['read', ...WEIGHED_KINDS] as const;
export type Kind = (typeof KINDS)[number];

/** The network tells its inputs apart by their whole hashes. */
const WHOLE_HASH = 32;

export interface Template {
  readonly kind: Kind;
  readonly atoms: readonly string[];
}

/** The same for two templates that differ only in the order of their atoms. */
export function keyOf({ kind, atoms }: Template): string {
  return [kind, ...atoms.toSorted()].join(' ');
}

export function featuresByKind(
  templates: readonly Template[],
  bits: number,
): Record<Kind, Features> {
  const of = (wanted: Kind) =>
    new Features(
      templates.filter(({ kind }) => kind === wanted),
      wanted === 'read' ? WHOLE_HASH : bits,
    );
  return { read: of('read'), shortlist: of('shortlist'), arc: of('arc'), label: of('label') };
}

/** Turns an arc into one place in the table of weights for each template. */
export class Features {
  readonly count: number;
  /** Whether a template asks for more than `describeArcs` gives without that. */
  readonly looksBetween: boolean;
  private readonly seeds: Int32Array;
  /** For each template, the indexes in `values` of its atoms, up to its place in `ends`. */
  private readonly atoms: Int32Array;
  private readonly ends: Int32Array;
  /** Of each atom in `values`: first the facts, and then the properties, each at a place. */
  private readonly facts: Int32Array;
  private readonly places: Int32Array;
  private readonly properties: Int32Array;
  private readonly values: Int32Array;
  private readonly rows = new Int32Array(PLACES.length);

  /** The table has 2 ** `bits` weights. */
  constructor(
    templates: readonly Template[],
    private readonly bits: number,
  ) {
    const used = ATOMS.filter((atom) => templates.some(({ atoms }) => atoms.includes(atom)));
    const indexes = used.map((atom) => ATOMS.indexOf(atom));
    const ofWords = indexes.map((index) => index - FACTS.length).filter((index) => index >= 0);
    let end = 0;
    this.count = templates.length;
    this.looksBetween = used.some((atom) =>
      atom.includes('.') ? atom.startsWith('sibling') : !PLAIN_FACTS.includes(atom),
    );
    this.seeds = Int32Array.from(templates, (template) => hashOf(keyOf(template)));
    this.atoms = Int32Array.from(
      templates.flatMap(({ atoms }) => atoms.toSorted().map((atom) => used.indexOf(atom))),
    );
    this.ends = Int32Array.from(templates, ({ atoms }) => (end += atoms.length));
    this.facts = Int32Array.from(indexes.filter((index) => index < FACTS.length));
    this.places = Int32Array.from(ofWords, (atom) => Math.floor(atom / PROPERTIES.length));
    this.properties = Int32Array.from(ofWords, (atom) => atom % PROPERTIES.length);
    this.values = new Int32Array(used.length);
  }

  /** For the word's `k`th head, writes `count` places into `into`, from `at` on. */
  extract(arcs: Arcs, word: number, k: number, into: Int32Array, at = 0): void {
    const { count, seeds, atoms, ends, facts, places, properties, values, rows } = this;
    const { table } = arcs;
    const cells = (arcs.starts[word]! + k) * ARC_CELLS;
    locate(arcs, word, arcs.heads[word]![k]!, arcs.facts[cells + FACTS.length]!, rows);
    for (let i = 0; i < facts.length; i++) values[i] = arcs.facts[cells + facts[i]!]!;
    for (let i = 0; i < places.length; i++) {
      values[facts.length + i] = table[rows[places[i]!]! + properties[i]!]!;
    }
    const shift = 32 - this.bits;
    for (let template = 0, i = 0; template < count; template++) {
      let hash = seeds[template]!;
      for (const end = ends[template]!; i < end; i++) hash = mix(hash, values[atoms[i]!]!);
      into[at + template] = hash >>> shift;
    }
  }
}

/** In the order of `PLACES`. */
function locate(arcs: Arcs, word: number, head: number, sibling: number, rows: Int32Array): void {
  const { parents, first, last } = arcs;
  const end = parents.length - 1;
  rows[0] = rowOf(word);
  rows[1] = rowOf(head);
  rows[2] = rowOf(word - 1);
  rows[3] = rowOf(word === end ? NO_WORD : word + 1);
  rows[4] = rowOf(head - 1);
  rows[5] = rowOf(head === end || head === ROOT ? NO_WORD : head + 1);
  rows[6] = rowOf(parents[word]!);
  rows[7] = rowOf(head === ROOT ? NO_WORD : parents[head]!);
  rows[8] = rowOf(sibling);
  rows[9] = rowOf(first[word]!);
  rows[10] = rowOf(first[word]! - 1);
  rows[11] = rowOf(last[word] === end ? NO_WORD : last[word]! + 1);
}
