// The network's inner loops. Addresses, strides and lengths are in bytes.
import { assemble, loop, routine, vector, VECTOR_BYTES, whole, wholes } from './assembly';
import type { Code, Locals, Variable } from './assembly';

const { add, subtract, multiply, divide, of } = vector;
const range = (length: number) => Array.from({ length }, (_, i) => i);

/** How a product adds up its terms. */
interface Arithmetic {
  addTerm(total: Code, one: Code, other: Code): Code;
  /** `unit` is the address of what a whole 1 stands for. */
  result(total: Code, unit: Code): Code;
}

const EXACT: Arithmetic = {
  addTerm: (total, one, other) => add(total, multiply(one, other)),
  result: (total) => total,
};

/** Each cell holds two 16-bit numbers, which makes it twice as fast. */
const PAIRED: Arithmetic = {
  addTerm: (total, one, other) => wholes.add(total, wholes.dot(one, other)),
  result: (total, unit) => multiply(wholes.toFloats(total), vector.spread(unit)),
};

/** `sum += left × right`, in tiles of this many rows and vectors, which stay in registers. */
function product(arithmetic: Arithmetic, height: number, width: number) {
  const sizes = ['rows', 'depth', 'length'] as const;
  const places = ['sum', 'sumRow', 'left', 'leftRow', 'leftColumn', 'right', 'rightRow'] as const;
  return routine([...sizes, ...places, 'unit'], (given, locals) => {
    const [column, row, step] = [locals.whole(), locals.whole(), locals.whole()];
    const [right, sum, factor] = [locals.whole(), locals.whole(), locals.vector()];
    const lefts = range(height).map(locals.whole);
    const tile = range(height).map(() => range(width).map(locals.vector));
    const ofRight = range(width).map(locals.vector);
    const inRow = (i: number, start: Code, stride: Code) =>
      whole.add(start, whole.multiply(whole.add(row, whole.of(i)), stride));
    return loop(column, given.length, whole.of(width * VECTOR_BYTES), [
      loop(row, given.rows, whole.of(height), [
        ...tile.flat().map((cell) => cell.set(of(0))),
        ...lefts.map((left, i) => left.set(inRow(i, given.left, given.leftRow))),
        right.set(whole.add(given.right, column)),
        loop(step, whole.multiply(given.depth, given.leftColumn), given.leftColumn, [
          ...ofRight.map((each, j) => each.set(vector.load(right, j * VECTOR_BYTES))),
          ...tile.flatMap((cells, i) => [
            factor.set(vector.spread(whole.add(lefts[i]!, step))),
            ...cells.map((cell, j) => cell.set(arithmetic.addTerm(cell, factor, ofRight[j]!))),
          ]),
          right.set(whole.add(right, given.rightRow)),
        ]),
        ...tile.flatMap((cells, i) => [
          sum.set(inRow(i, whole.add(given.sum, column), given.sumRow)),
          ...cells.map((cell, j) => {
            const [at, result] = [j * VECTOR_BYTES, arithmetic.result(cell, given.unit)];
            return vector.store(sum, add(vector.load(sum, at), result), at);
          }),
        ]),
      ]),
    ]);
  });
}

/** What a 1 becomes in `pair`. */
export const PAIR_SCALE = 1024;

/** Rounds a row to whole numbers, two to a cell. `length` is the result's. */
const pair = routine(['length', 'pairs', 'row'], ({ length, pairs, row }, locals) => {
  const at = locals.whole();
  const from = whole.add(row, whole.add(at, at));
  const rounded = (offset: number) =>
    wholes.fromFloats(multiply(vector.load(from, offset), of(PAIR_SCALE)));
  return loop(at, length, whole.of(VECTOR_BYTES), [
    vector.store(whole.add(pairs, at), wholes.paired(rounded(0), rounded(VECTOR_BYTES))),
  ]);
});

/** The present four numbers of a row. `part` is the same place in a row that follows it. */
type Cell = Variable & { part(index: number): Variable };

/** A routine that takes a length and the rows' addresses, and does the same at each place. */
function alongRows<const Name extends string>(
  names: readonly Name[],
  write: (cells: Record<Name, Cell>, locals: Locals) => Code[],
) {
  return routine(['length', ...names], (given, locals) => {
    const at = locals.whole();
    const cell = (name: Name, part: number): Variable => {
      const skipped = whole.multiply(given.length, whole.of(part));
      const address = whole.add(whole.add(given[name], skipped), at);
      return Object.assign(vector.load(address), { set: (to: Code) => vector.store(address, to) });
    };
    const cells = Object.fromEntries(
      names.map((name) => [name, Object.assign(cell(name, 0), { part: cell.bind(null, name) })]),
    );
    return loop(
      at,
      given.length,
      whole.of(VECTOR_BYTES),
      write(cells as Record<Name, Cell>, locals),
    );
  });
}

/** Close to the hyperbolic tangent, and the same on every machine. */
function squashed(value: Code, locals: Locals): Code {
  const x = locals.vector();
  const square = multiply(x, x);
  return [
    ...x.set(vector.min(vector.max(value, of(-3)), of(3))),
    ...divide(multiply(x, add(of(27), square)), add(of(27), multiply(of(9), square))),
  ];
}

const gated = (value: Code, locals: Locals) =>
  add(of(0.5), multiply(of(0.5), squashed(multiply(of(0.5), value), locals)));
const squashSlope = (result: Code) => subtract(of(1), multiply(result, result));
const gateSlope = (result: Code) => multiply(result, subtract(of(1), result));
const gatesIn = (row: Cell) =>
  ({ admit: row.part(0), keep: row.part(1), show: row.part(2), news: row.part(3) }) as const;

/** One step of a long short-term memory. It leaves the gates' openings in place of their sums. */
const remember = alongRows(['gates', 'before', 'state', 'output'], (rows, locals) => {
  const { admit, keep, show, news } = gatesIn(rows.gates);
  return [
    ...[admit, keep, show].map((gate) => gate.set(gated(gate, locals))),
    news.set(squashed(news, locals)),
    rows.state.set(add(multiply(keep, rows.before), multiply(admit, news))),
    rows.output.set(multiply(show, squashed(rows.state, locals))),
  ];
});

/** The gradients of that step. `ofState` goes in as this state's, and comes out as the one before's. */
const rememberBack = alongRows(
  ['gates', 'before', 'state', 'ofOutput', 'ofState', 'ofGates'],
  ({ gates, before, state, ofOutput, ofState, ofGates }, locals) => {
    const { admit, keep, show, news } = gatesIn(gates);
    const gradients = gatesIn(ofGates);
    const [shown, total] = [locals.vector(), locals.vector()];
    return [
      shown.set(squashed(state, locals)),
      total.set(add(ofState, multiply(multiply(ofOutput, show), squashSlope(shown)))),
      gradients.admit.set(multiply(multiply(total, news), gateSlope(admit))),
      gradients.keep.set(multiply(multiply(total, before), gateSlope(keep))),
      gradients.show.set(multiply(multiply(ofOutput, shown), gateSlope(show))),
      gradients.news.set(multiply(multiply(total, admit), squashSlope(news))),
      ofState.set(multiply(total, keep)),
    ];
  },
);

/** A step of Adam (Kingma and Ba 2015) with weight decay, which also clears the gradient. */
const descend = alongRows(
  ['weight', 'gradient', 'mean', 'square', 'rate'],
  ({ weight, gradient, mean, square, rate }) => {
    const blend = (old: Code, fresh: Code, share: number) =>
      add(multiply(old, of(1 - share)), multiply(fresh, of(share)));
    const step = divide(mean, add(vector.root(square), of(1e-4)));
    return [
      mean.set(blend(mean, gradient, 0.1)),
      square.set(blend(square, multiply(gradient, gradient), 0.02)),
      weight.set(subtract(weight, multiply(rate, add(step, multiply(weight, of(0.03)))))),
      gradient.set(of(0)),
    ];
  },
);

export const TILE_ROWS = 4;

const ROUTINES = {
  multiplyTiles: product(EXACT, TILE_ROWS, 2),
  multiplyRows: product(EXACT, 1, 4),
  multiplyPairedTiles: product(PAIRED, TILE_ROWS, 2),
  multiplyPairedRows: product(PAIRED, 1, 4),
  pair,
  add: alongRows(['sum', 'term'], ({ sum, term }) => [sum.set(add(sum, term))]),
  addProduct: alongRows(['sum', 'one', 'other'], ({ sum, one, other }) => [
    sum.set(add(sum, multiply(one, other))),
  ]),
  addWherePositive: alongRows(['sum', 'term', 'test'], ({ sum, term, test }) => [
    sum.set(add(sum, vector.mask(term, vector.isGreater(test, of(0))))),
  ]),
  remember,
  rememberBack,
  descend,
};

export type Kernels = Readonly<Record<keyof typeof ROUTINES, (...bytes: number[]) => void>> & {
  readonly memory: WebAssembly.Memory;
};

let compiled: WebAssembly.Module | undefined;

/** With a memory of their own. */
export function newKernels(): Kernels {
  compiled ??= new WebAssembly.Module(assemble(ROUTINES));
  return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
}
