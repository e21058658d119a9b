import { ROOT } from '../../../corpus/tree';
import { Layers, type Tape } from './layers';
import { padded, Workspace, type Matrix } from './matrix';
import { Network, type Clues, type StoredLayer, type StoredNetwork } from './network';

/** A sentence with its right tree. */
export interface Example extends Clues {
  readonly parents: readonly number[];
  /** Indexes; negative for a relation that is not learnt. */
  readonly relations: readonly number[];
}

const RATE = 0.004;
/** A feature's row is met far more seldom than the other weights. */
const FEATURE_RATE = 0.012;
/** So that it learns to do without any one feature, as it must for a word that it has not seen. */
const SHARE_HIDDEN = 0.2;

/** What Adam keeps of a matrix's earlier gradients. */
interface Moments {
  readonly weights: Matrix;
  readonly mean: Matrix;
  readonly square: Matrix;
}

/** Trains a network by gradient descent. */
export class NetworkLearner {
  readonly network: Network;
  private readonly space = new Workspace(true);
  private readonly moments: readonly Moments[];
  private readonly transposes: ReadonlyMap<Matrix, Matrix>;
  private readonly rates: Matrix;
  /** Since the last step. */
  private readonly rowsMet = new Set([0]);
  words = 0;

  constructor(
    features: Int32Array,
    relations: number,
    before: StoredNetwork | undefined,
    private readonly random: () => number,
  ) {
    const { space } = this;
    this.network = new Network(space, features, relations);
    const { matrices } = this.network;
    matrices.forEach((matrix, i) =>
      this.scatter(matrix, i === 0 ? 0.1 : Math.sqrt(3 / matrix.rows)),
    );
    if (before) this.network.load(before);
    this.moments = matrices.map((weights) => {
      const like = () => space.zeros(weights.rows, weights.columns);
      return { weights, mean: like(), square: like() };
    });
    this.transposes = new Map(matrices.slice(1).map((each) => [each, space.transposed(each)]));
    this.rates = space.zeros(1, Math.max(...matrices.map(({ columns }) => padded(columns))));
  }

  /** Adds its gradient to those that the next step follows. */
  learn({ rows, votes, parents, relations }: Example): void {
    const { space, network, random } = this;
    const { top } = space;
    const tape: Tape = { steps: [], random, transposeOf: (each) => this.transposes.get(each)! };
    const layers = new Layers(space, tape);
    const shown = rows.map((ofWord) => ofWord.filter(() => random() >= SHARE_HIDDEN));
    const reading = network.read(layers, { rows: shown, votes });
    const labels = network.relations(
      layers,
      reading,
      parents.map((head, word) => ({ word, head })),
    );
    parents.forEach((parent, word) => {
      this.demand(reading.heads, word + 1, parent - ROOT);
      if (relations[word]! >= 0) this.demand(labels, word, relations[word]!);
    });
    for (const step of tape.steps.reverse()) step();
    space.top = top;

    for (const ofWord of shown) for (const row of ofWord) this.rowsMet.add(row);
    this.words += parents.length;
  }

  finish(): StoredNetwork {
    const { features, matrices } = this.network;
    return { features, layers: matrices.map((matrix) => this.rounded(matrix)) };
  }

  private scatter(matrix: Matrix, reach: number): void {
    for (let i = 0; i < matrix.rows; i++) {
      const row = this.space.row(matrix, i);
      for (let k = 0; k < row.length; k++) row[k] = reach * (2 * this.random() - 1);
    }
  }

  /** Sets the row's gradient to that of the cross-entropy. */
  private demand(scores: Matrix, row: number, due: number): void {
    const [given, gradient] = [this.space.row(scores, row), this.space.row(scores.gradient, row)];
    let [best, total] = [-Infinity, 0];
    for (let k = 0; k < given.length; k++) best = Math.max(best, given[k]!);
    for (let k = 0; k < given.length; k++) total += gradient[k] = Math.exp(given[k]! - best);
    for (let k = 0; k < given.length; k++) gradient[k]! /= total;
    gradient[due]! -= 1;
  }

  /** `pace`, from 0 to 1, scales the step. */
  descend(pace: number): void {
    const { space, rates } = this;
    const descendRows = ({ weights, mean, square }: Moments, rows: Iterable<number>) => {
      const { gradient, bytes } = weights;
      for (const row of rows) {
        const [ofMean, ofSquare] = [mean.address(row), square.address(row)];
        const [weight, rate] = [weights.address(row), rates.address(0)];
        space.kernels.descend(bytes, weight, gradient.address(row), ofMean, ofSquare, rate);
      }
    };
    const [ofFeatures, ...others] = this.moments;
    space.row(rates, 0).fill(FEATURE_RATE * pace);
    descendRows(ofFeatures!, this.rowsMet);
    space.row(rates, 0).fill(RATE * pace);
    for (const moments of others) descendRows(moments, Array(moments.weights.rows).keys());
    for (const [weights, transpose] of this.transposes) space.transposed(weights, transpose);
    this.rowsMet.clear();
    this.rowsMet.add(0);
    this.words = 0;
  }

  private rounded(matrix: Matrix): StoredLayer {
    const { rows, columns } = matrix;
    const exact = new Float32Array(rows * columns);
    for (let row = 0; row < rows; row++) exact.set(this.space.row(matrix, row), row * columns);
    const unit = exact.reduce((most, weight) => Math.max(most, Math.abs(weight)), 1e-6) / 127;
    return { rows, columns, unit, weights: Int8Array.from(exact, (w) => Math.round(w / unit)) };
  }
}
