import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../random';
import { Layers } from './layers';
import { Workspace } from './matrix';
import { Network } from './network';

function fill(space, matrix, value) {
  for (let i = 0; i < matrix.rows; i++) {
    const row = space.row(matrix, i);
    row.set(row.map(value));
  }
  return matrix;
}
const cellsOf = (space, matrix) =>
  Array.from({ length: matrix.rows }, (_, i) => [...space.row(matrix, i)]);

test('a product is the schoolbook one, turned or frozen too', () => {
  const size = fc.integer({ min: 1, max: 70 });
  const ways = fc.constantFrom('plain', 'turned', 'frozen');
  const property = fc.property(size, size, size, ways, (rows, halfDepth, columns, way) => {
    const [space, random, depth] = [new Workspace(false), seededRandom(rows), 2 * halfDepth];
    // Eighths, which no step has to round.
    const some = (...size) =>
      fill(space, space.zeros(...size), () => Math.floor(16 * random() - 8) / 8);
    const [sum, left, right] = [some(rows, columns), some(rows, depth), some(depth, columns)];
    const [before, one, other] = [sum, left, right].map((each) => cellsOf(space, each));
    if (way === 'frozen') space.freeze(right, 1 / 8);
    space.addProduct(
      sum,
      way === 'turned' ? space.transposed(left) : left,
      right,
      way === 'turned',
    );
    const due = before.map((row, i) =>
      row.map((cell, j) => one[i].reduce((total, each, k) => total + each * other[k][j], cell)),
    );
    expect(cellsOf(space, sum)).toEqual(due);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("every layer's gradient is the slope that a small step shows", () => {
  const [space, random] = [new Workspace(true), seededRandom(1)];
  const network = new Network(space, Int32Array.of(1, 2, 3), 3);
  for (const matrix of network.matrices) {
    fill(space, matrix, () => (2 * random() - 1) * Math.sqrt(3 / matrix.rows));
  }
  /** The sum of one head's score and one relation's. The same columns are blanked each time. */
  const run = (learns) => {
    const tape = { steps: [], random: seededRandom(2), transposeOf: (m) => space.transposed(m) };
    const layers = new Layers(space, tape);
    const reading = network.read(layers, { rows: [[1], [2, 3], [3]], votes: [1, -1, 1] });
    const labels = network.relations(layers, reading, [{ word: 0, head: 2 }]);
    if (learns) {
      space.row(reading.heads.gradient, 1)[2] = space.row(labels.gradient, 0)[1] = 1;
      for (const step of tape.steps.reverse()) step();
    }
    return space.row(reading.heads, 1)[2] + space.row(labels, 0)[1];
  };
  run(true);
  for (const matrix of network.matrices) {
    const gradient = cellsOf(space, matrix.gradient);
    const length = Math.hypot(...gradient.map((row) => Math.hypot(...row)));
    const after = (step) => {
      gradient.forEach((row, i) => {
        const weights = space.row(matrix, i);
        row.forEach((slope, k) => (weights[k] += (step * slope) / length));
      });
      return run(false);
    };
    const slope = (after(0.005) - after(-0.01)) / 0.01;
    after(0.005);
    expect(Math.abs(slope / length - 1)).toBeLessThan(0.1);
  }
});
