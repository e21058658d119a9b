import type { Matrix, Workspace } from './matrix';

/** What the layers need beyond their sums while the network learns. */
export interface Tape {
  /** Each passes a layer's gradient on to what it was made from. They run last to first. */
  readonly steps: (() => void)[];
  transposeOf(weights: Matrix): Matrix;
  /** From 0 to 1. */
  random(): number;
}

/** The last row of a layer's weights is its bias. */
const withoutBias = (weights: Matrix) => weights.someRows(0, weights.rows - 1);

/** The steps that a network is made of. Each takes and gives a row for each word. */
export class Layers {
  constructor(
    private readonly space: Workspace,
    private readonly tape?: Tape,
  ) {}

  /** For each list of the table's rows, their sum. */
  sums(table: Matrix, lists: readonly (readonly number[])[], into?: Matrix): Matrix {
    const { add } = this.space.kernels;
    const result = into ?? this.space.zeros(lists.length, table.columns);
    lists.forEach((rows, i) => {
      for (const row of rows) add(table.bytes, result.address(i), table.address(row));
    });
    this.tape?.steps.push(() => {
      const [ofTable, ofResult] = [table.gradient, result.gradient];
      lists.forEach((rows, i) => {
        for (const row of rows) add(table.bytes, ofTable.address(row), ofResult.address(i));
      });
    });
    return result;
  }

  linear(input: Matrix, weights: Matrix, into?: Matrix): Matrix {
    const { space, tape } = this;
    const result = this.sums(weights, Array<number[]>(input.rows).fill([weights.rows - 1]), into);
    space.addProduct(result, input, withoutBias(weights));
    tape?.steps.push(() => {
      space.addProduct(input.gradient, result.gradient, tape.transposeOf(weights));
      space.addProduct(withoutBias(weights).gradient, input, result.gradient, true);
    });
    return result;
  }

  added(one: Matrix, other: Matrix): Matrix {
    const result = this.space.zeros(one.rows, one.columns);
    const pass = (to: Matrix, from: Matrix) => {
      for (let i = 0; i < to.rows; i++)
        this.space.kernels.add(to.bytes, to.address(i), from.address(i));
    };
    for (const term of [one, other]) {
      pass(result, term);
      this.tape?.steps.push(() => pass(term.gradient, result.gradient));
    }
    return result;
  }

  /** The dot product of each row of one with each row of the other. */
  dotProducts(one: Matrix, other: Matrix): Matrix {
    const { space } = this;
    const result = space.zeros(one.rows, other.rows);
    space.addProduct(result, one, space.transposed(other));
    this.tape?.steps.push(() => {
      space.addProduct(one.gradient, result.gradient, other);
      space.addProduct(other.gradient, result.gradient, one, true);
    });
    return result;
  }

  /** Adds to each cell what the words of its row and of its column have for the cell's class. */
  addByClass(cells: Matrix, ofRows: Matrix, ofColumns: Matrix, classes: Uint8Array): void {
    const { numbers } = this.space;
    for (let row = 0; row < cells.rows; row++) {
      for (let column = 0; column < cells.columns; column++) {
        const k = classes[row * cells.columns + column]!;
        numbers[cells.index(row) + column]! +=
          numbers[ofRows.index(row) + k]! + numbers[ofColumns.index(column) + k]!;
      }
    }
    this.tape?.steps.push(() => {
      const { numbers } = this.space;
      const [from, toRows, toColumns] = [cells.gradient, ofRows.gradient, ofColumns.gradient];
      for (let row = 0; row < cells.rows; row++) {
        for (let column = 0; column < cells.columns; column++) {
          const [k, gradient] = [
            classes[row * cells.columns + column]!,
            numbers[from.index(row) + column]!,
          ];
          numbers[toRows.index(row) + k]! += gradient;
          numbers[toColumns.index(column) + k]! += gradient;
        }
      }
    });
  }

  /** With zero for each negative number. */
  rectified(input: Matrix): Matrix {
    const result = this.space.zeros(input.rows, input.columns);
    const pass = (to: Matrix, from: Matrix) => {
      const { addWherePositive } = this.space.kernels;
      for (let i = 0; i < input.rows; i++) {
        addWherePositive(input.bytes, to.address(i), from.address(i), input.address(i));
      }
    };
    pass(result, input);
    this.tape?.steps.push(() => pass(input.gradient, result.gradient));
    return result;
  }

  /** In learning, a share of the columns is blanked, so that none is relied on alone. */
  thinned(input: Matrix, share: number): Matrix {
    const { space, tape } = this;
    if (!tape) return input;
    const [mask, result] = [space.zeros(1, input.columns), space.zeros(input.rows, input.columns)];
    for (let i = 0; i < input.columns; i++) {
      space.numbers[mask.start + i] = tape.random() < share ? 0 : 1 / (1 - share);
    }
    const pass = (to: Matrix, from: Matrix) => {
      for (let i = 0; i < input.rows; i++) {
        space.kernels.addProduct(input.bytes, to.address(i), from.address(i), mask.address(0));
      }
    };
    pass(result, input);
    tape.steps.push(() => pass(input.gradient, result.gradient));
    return result;
  }

  /** A long short-term memory reads the words from each end. `gates` has the sums for both. */
  readBothWays(gates: Matrix, rightwards: Matrix, leftwards: Matrix): Matrix {
    const width = rightwards.rows;
    const result = this.space.zeros(gates.rows, 2 * width);
    this.read(gates.someColumns(0, 4 * width), rightwards, result.someColumns(0, width), 1);
    const others = gates.someColumns(4 * width, 4 * width);
    this.read(others, leftwards, result.someColumns(width, width), -1);
    return result;
  }

  private read(gates: Matrix, weights: Matrix, outputs: Matrix, step: 1 | -1): void {
    const { space, tape } = this;
    const { rows, columns, bytes } = outputs;
    const first = step > 0 ? 0 : rows - 1;
    // With an empty state beyond each end.
    const states = space.zeros(rows + 2, columns).someRows(1, rows);
    for (let i = first; i >= 0 && i < rows; i += step) {
      if (i !== first)
        space.addProduct(gates.someRows(i, 1), outputs.someRows(i - step, 1), weights);
      const before = states.address(i - step);
      space.kernels.remember(
        bytes,
        gates.address(i),
        before,
        states.address(i),
        outputs.address(i),
      );
    }
    tape?.steps.push(() => {
      const [ofGates, ofOutputs, ofState] = [gates.gradient, outputs.gradient, states.gradient];
      const transpose = tape.transposeOf(weights);
      for (let i = rows - 1 - first; i >= 0 && i < rows; i -= step) {
        space.kernels.rememberBack(
          bytes,
          gates.address(i),
          states.address(i - step),
          states.address(i),
          ofOutputs.address(i),
          ofState.address(0),
          ofGates.address(i),
        );
        if (i === first) break;
        space.addProduct(ofOutputs.someRows(i - step, 1), ofGates.someRows(i, 1), transpose);
      }
      const [earlier, later] = step > 0 ? [0, 1] : [1, 0];
      const read = outputs.someRows(earlier, rows - 1);
      space.addProduct(weights.gradient, read, ofGates.someRows(later, rows - 1), true);
    });
  }
}
