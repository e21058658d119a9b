import { ROOT } from '../../../corpus/tree';
import type { Layers } from './layers';
import { COLUMN_STEP, type Matrix, type Workspace } from './matrix';
import { distancesIn, waysIn } from './pairs';

/** One layer's weights, row by row, each a multiple of `unit`. */
export interface StoredLayer {
  readonly rows: number;
  readonly columns: number;
  readonly unit: number;
  readonly weights: Int8Array;
}

export interface StoredNetwork {
  /** The hashes of the features that it knows, in the order of their rows in the first layer. */
  readonly features: Int32Array;
  /** In the order in which `Network` makes them. */
  readonly layers: readonly StoredLayer[];
}

/** What the network is shown of a sentence. */
export interface Clues {
  /** For each word, the rows of its features. */
  readonly rows: readonly (readonly number[])[];
  /** The guide's tree. */
  readonly votes: readonly number[];
}

export interface Arc {
  readonly word: number;
  readonly head: number;
}

/** What the network has made of a sentence. Each matrix has a row for the root, and then the words'. */
export interface Reading {
  /** The logarithm of the odds that the column's word is the head of the row's. */
  readonly heads: Matrix;
  readonly asDependent: Matrix;
  readonly asHead: Matrix;
}

// Stored networks depend on these sizes.
const WORD = 96;
const MEMORY = 64;
const DEPTH = 2;
const ROLE = 96;
const MATCH = 64;
const LABEL = 64;

/** The share of a layer's outputs that is blanked in learning. */
const THINNING = 0.25;

/**
 * Reads a sentence from both ends, and scores each word as the head of each other (after Dozat
 * and Manning 2017).
 */
export class Network {
  /** All the weights. The first has a row for the root, and one for each known feature. */
  readonly matrices: Matrix[] = [];
  private readonly rowOf: ReadonlyMap<number, number>;
  private readonly weights;

  constructor(
    readonly space: Workspace,
    readonly features: Int32Array,
    relations: number,
  ) {
    const matrix = (rows: number, columns: number) => {
      this.matrices.push(space.zeros(rows, columns));
      return this.matrices.at(-1)!;
    };
    const linear = (inputs: number, outputs: number) => matrix(inputs + 1, outputs);
    const role = () => ({
      role: linear(2 * MEMORY, ROLE),
      match: linear(ROLE, MATCH + 2 * COLUMN_STEP),
      label: linear(ROLE, LABEL),
    });
    this.rowOf = new Map(Array.from(features, (hash, i) => [hash, i + 1]));
    this.weights = {
      features: matrix(features.length + 1, WORD),
      readers: Array.from({ length: DEPTH }, (_, level) => ({
        gates: linear(level === 0 ? WORD : 2 * MEMORY, 8 * MEMORY),
        rightwards: matrix(MEMORY, 4 * MEMORY),
        leftwards: matrix(MEMORY, 4 * MEMORY),
      })),
      dependent: role(),
      head: role(),
      relations: linear(LABEL, relations),
    };
  }

  /** The stored layers may have fewer features and relations. */
  load({ layers }: StoredNetwork): void {
    const { numbers } = this.space;
    layers.forEach(({ rows, columns, unit, weights }, i) => {
      for (let row = 0; row < rows; row++) {
        const start = this.matrices[i]!.index(row);
        for (let k = 0; k < columns; k++) numbers[start + k] = unit * weights[row * columns + k]!;
      }
    });
  }

  /** The rows of those features that it knows. */
  rowsOf(hashes: Int32Array): number[] {
    const rows: number[] = [];
    for (const hash of hashes) {
      const row = this.rowOf.get(hash);
      if (row) rows.push(row);
    }
    return rows;
  }

  read(layers: Layers, { rows, votes }: Clues): Reading {
    const { features, readers, dependent, head } = this.weights;
    let words = layers.thinned(layers.sums(features, [[0], ...rows]), THINNING);
    readers.forEach(({ gates, rightwards, leftwards }, level) => {
      const read = layers.readBothWays(layers.linear(words, gates), rightwards, leftwards);
      const kept = layers.thinned(read, THINNING);
      words = level > 0 ? layers.added(words, kept) : kept;
    });
    const asDependent = layers.rectified(layers.linear(words, dependent.role));
    const asHead = layers.rectified(layers.linear(words, head.role));
    const sought = layers.linear(asDependent, dependent.match);
    const offered = layers.linear(asHead, head.match);
    const heads = layers.dotProducts(sought.someColumns(0, MATCH), offered.someColumns(0, MATCH));
    [distancesIn(votes), waysIn(votes)].forEach((classes, i) => {
      const part = (of: Matrix) => of.someColumns(MATCH + i * COLUMN_STEP, COLUMN_STEP);
      layers.addByClass(heads, part(sought), part(offered), classes);
    });
    return { heads, asDependent, asHead };
  }

  /** A row for each arc, with the score of each relation. */
  relations(layers: Layers, { asDependent, asHead }: Reading, arcs: readonly Arc[]): Matrix {
    const { dependent, head, relations } = this.weights;
    const pairs = layers.sums(
      layers.linear(asDependent, dependent.label),
      arcs.map((arc) => [arc.word - ROOT]),
    );
    layers.sums(
      layers.linear(asHead, head.label),
      arcs.map((arc) => [arc.head - ROOT]),
      pairs,
    );
    return layers.linear(layers.rectified(pairs), relations);
  }
}
