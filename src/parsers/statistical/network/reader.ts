import { ROOT } from '../../../corpus/tree';
import { describeArcs } from '../arcs';
import type { Features } from '../features';
import type { Outline } from '../outline';
import { Layers } from './layers';
import { Workspace } from './matrix';
import { Network, type StoredNetwork } from './network';
import { MAX_WORDS } from './pairs';

/** What the network thinks of one word's likely heads. Scores are logarithms of odds. */
export interface Opinion {
  /** The guide's is among them, so that the heads of all words contain a tree. */
  readonly heads: readonly number[];
  /** The best is 0. */
  readonly scores: readonly number[];
  /** Under each head, the score of each relation. */
  readonly relations: readonly Float32Array[];
}

/** A head is left out if the best is this many times likelier. */
const SHORTLIST_ODDS = 100;
const MAX_HEADS = 8;
/** Of a guide's head that lies in another piece of a very long sentence. */
const UNSEEN = -Math.log(SHORTLIST_ODDS);

/** For each word, a hash from each `read` template. Their `head` is the guide's. */
export function inputsOf(guided: Outline, features: Features): Int32Array[] {
  const voted = describeArcs(
    guided,
    guided.votes.map((vote) => [vote]),
    features.looksBetween,
  );
  const { count } = features;
  const hashes = new Int32Array(guided.votes.length * count);
  return guided.votes.map((_, word) => {
    features.extract(voted, word, 0, hashes, word * count);
    return hashes.subarray(word * count, (word + 1) * count);
  });
}

/** Asks a trained network. */
export class Reader {
  private readonly space = new Workspace(false);
  private readonly layers = new Layers(this.space);
  private readonly network: Network;

  constructor(stored: StoredNetwork, relations: number) {
    this.network = new Network(this.space, stored.features, relations);
    this.network.load(stored);
    this.network.matrices.forEach((matrix, i) => {
      if (i > 0) this.space.freeze(matrix, stored.layers[i]!.unit);
    });
  }

  opinionsOn(inputs: readonly Int32Array[], votes: readonly number[]): Opinion[] {
    const length = Math.ceil(votes.length / Math.ceil(votes.length / MAX_WORDS));
    const opinions: Opinion[] = [];
    for (let from = 0; from < votes.length; from += length) {
      const piece = <T>(all: readonly T[]) => all.slice(from, from + length);
      opinions.push(...this.readPiece(piece(inputs), piece(votes), from));
    }
    return opinions;
  }

  private readPiece(inputs: readonly Int32Array[], votes: readonly number[], from: number) {
    const { space, layers, network } = this;
    const { top } = space;
    const inPiece = (head: number) =>
      head >= from && head < from + votes.length ? head - from : ROOT;
    const rows = inputs.map((hashes) => network.rowsOf(hashes));
    const reading = network.read(layers, { rows, votes: votes.map(inPiece) });
    const shortlists = votes.map((vote, word) =>
      shortlistOf(space.row(reading.heads, word + 1), from, from + word, vote),
    );
    const arcs = shortlists.flatMap(({ heads }, word) =>
      heads.map((head) => ({ word, head: inPiece(head) })),
    );
    const labels = network.relations(layers, reading, arcs);
    let arc = 0;
    const opinions = shortlists.map(({ heads, scores }) => ({
      heads,
      scores,
      relations: heads.map(() => space.row(labels, arc++).slice()),
    }));
    space.top = top;
    return opinions;
  }
}

/** The row has the score of the root, and then those of the words from `from` on. */
function shortlistOf(row: Float32Array, from: number, word: number, vote: number) {
  const headAt = (column: number) => (column === 0 ? ROOT : from + column - 1);
  row[word - from + 1] = -Infinity;
  let best = -Infinity;
  for (const score of row) if (score > best) best = score;
  const likely: number[] = [];
  for (let k = 0; k < row.length; k++) if (row[k]! - best > UNSEEN) likely.push(k);
  if (likely.length > MAX_HEADS) likely.sort((a, b) => row[b]! - row[a]!).length = MAX_HEADS;
  const [heads, scores] = [likely.map(headAt), likely.map((column) => row[column]! - best)];
  if (!heads.includes(vote)) {
    const own = vote === ROOT ? row[0] : vote >= from ? row[vote - from + 1] : undefined;
    heads.push(vote);
    scores.push(own === undefined ? UNSEEN : own - best);
  }
  return { heads, scores };
}
