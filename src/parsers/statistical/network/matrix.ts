import { FLOAT_BYTES } from './assembly';
import { newKernels, PAIR_SCALE, TILE_ROWS } from './kernels';

/** Rows of numbers in a `Workspace`. */
export class Matrix {
  constructor(
    /** The index of its first number. */
    readonly start: number,
    readonly rows: number,
    readonly columns: number,
    readonly stride: number,
    /** How far after it its gradient lies, in a workspace that learns. */
    private readonly toGradient: number,
  ) {}

  get gradient(): Matrix {
    return new Matrix(this.start + this.toGradient, this.rows, this.columns, this.stride, 0);
  }

  /** Of a row, for the kernels. */
  get bytes(): number {
    return this.columns * FLOAT_BYTES;
  }

  index(row: number): number {
    return this.start + row * this.stride;
  }

  address(row: number): number {
    return this.index(row) * FLOAT_BYTES;
  }

  someRows(from: number, count: number): Matrix {
    return new Matrix(this.index(from), count, this.columns, this.stride, this.toGradient);
  }

  someColumns(from: number, count: number): Matrix {
    return new Matrix(this.start + from, this.rows, count, this.stride, this.toGradient);
  }
}

/** The kernels go through a row in steps of this many numbers. */
export const COLUMN_STEP = 32;
/** Rows that lie an odd number of cache lines apart do not push each other out of the cache. */
const CACHE_LINE = 16;
const PAGE_BYTES = 65536;

export function padded(columns: number): number {
  return Math.ceil(columns / COLUMN_STEP) * COLUMN_STEP;
}

/** The memory that the kernels work in. Matrices are stacked in it, and given up from the top. */
export class Workspace {
  readonly kernels = newKernels();
  /** Making a matrix may replace it. */
  numbers = new Float32Array(this.kernels.memory.buffer);
  /** Setting it back gives up the matrices made since. */
  top = 0;
  /** By the starts of the matrices that they stand for. */
  private readonly frozen = new Map<number, { pairs: Matrix; unit: Matrix }>();

  constructor(readonly learns: boolean) {}

  zeros(rows: number, columns: number): Matrix {
    const stride = padded(columns) + CACHE_LINE;
    const [start, size] = [this.top, rows * stride];
    this.top += this.learns ? 2 * size : size;
    if (this.top > this.numbers.length) {
      const { memory } = this.kernels;
      memory.grow(Math.ceil(((this.top - this.numbers.length) * FLOAT_BYTES) / PAGE_BYTES));
      this.numbers = new Float32Array(memory.buffer);
    }
    this.numbers.fill(0, start, this.top);
    return new Matrix(start, rows, columns, stride, size);
  }

  /** Not a copy. */
  row(matrix: Matrix, row: number): Float32Array {
    return this.numbers.subarray(matrix.index(row), matrix.index(row) + matrix.columns);
  }

  /** Speeds up the products with a matrix that will not change, and holds multiples of `unit`. */
  freeze(matrix: Matrix, unit: number): void {
    const frozen = { pairs: this.zeros(matrix.rows >> 1, matrix.columns), unit: this.zeros(1, 1) };
    const halves = new Int16Array(this.numbers.buffer);
    for (let row = 0; row < 2 * frozen.pairs.rows; row++) {
      const start = 2 * frozen.pairs.index(row >> 1) + (row % 2);
      this.row(matrix, row).forEach((cell, k) => (halves[start + 2 * k] = Math.round(cell / unit)));
    }
    this.numbers[frozen.unit.start] = unit / PAIR_SCALE;
    this.frozen.set(matrix.start, frozen);
  }

  /** `sum += left × right`. With `isTurned`, the left one's columns count as its rows. */
  addProduct(sum: Matrix, left: Matrix, right: Matrix, isTurned = false): void {
    const { kernels } = this;
    if (right.rows === 0) return;
    const frozen = this.frozen.get(right.start);
    const [one, other] = frozen ? [this.paired(left), frozen.pairs] : [left, right];
    const [down, across] = isTurned ? [1, one.stride] : [one.stride, 1];
    const run = (kernel: typeof kernels.multiplyRows, from: number, count: number) =>
      kernel(
        count,
        other.rows,
        padded(sum.columns) * FLOAT_BYTES,
        sum.address(from),
        sum.stride * FLOAT_BYTES,
        (one.start + from * down) * FLOAT_BYTES,
        down * FLOAT_BYTES,
        across * FLOAT_BYTES,
        other.address(0),
        other.stride * FLOAT_BYTES,
        frozen?.unit.address(0) ?? 0,
      );
    const odd = sum.rows % TILE_ROWS;
    const tiled = sum.rows - odd;
    if (tiled > 0) run(frozen ? kernels.multiplyPairedTiles : kernels.multiplyTiles, 0, tiled);
    if (odd > 0) run(frozen ? kernels.multiplyPairedRows : kernels.multiplyRows, tiled, odd);
  }

  private paired(matrix: Matrix): Matrix {
    const pairs = this.zeros(matrix.rows, matrix.columns / 2);
    for (let row = 0; row < matrix.rows; row++) {
      this.kernels.pair(pairs.bytes, pairs.address(row), matrix.address(row));
    }
    return pairs;
  }

  transposed(matrix: Matrix, into = this.zeros(matrix.columns, matrix.rows)): Matrix {
    const { numbers } = this;
    const { rows, columns } = matrix;
    const { stride } = into;
    for (let row = 0; row < rows; row++) {
      const from = matrix.index(row);
      for (let column = 0, to = into.start + row; column < columns; column++, to += stride) {
        numbers[to] = numbers[from + column]!;
      }
    }
    return into;
  }
}
