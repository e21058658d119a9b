import { BoundedMemo } from '../common/bounded-memo';
import { append } from '../common/collections';
import {
  ANY,
  featuresOf,
  matrixOf,
  normalVariants,
  optionsOf,
  StructureLimitError,
  valueOf,
  type Attribute,
  type Matrix,
  type Option,
  type Structure,
} from './structure';

const MAX_ALTERNATIVES = 5000;

/** One alternative of a matrix: a value for each attribute of a list that is kept beside it. */
type Row = readonly Structure[];

const factorings = new BoundedMemo<string, Structure>(20_000);

/**
 * The structure that accepts exactly what any of the (one or more) inputs accepts.
 *
 * This defines the normal form: spell out the plain alternatives, drop those that another one
 * covers, and factor the rest attribute by attribute. The result depends on the set alone, not
 * on how the inputs wrote it.
 */
export function merge(structures: readonly Structure[]): Structure {
  if (structures.length === 1) return structures[0]!;
  const options = new Set<Option>();
  for (const structure of structures)
    for (const option of optionsOf(structure)) options.add(option);
  if (options.has(ANY)) return ANY;

  const atoms: Option[] = [];
  const matrices: Matrix[] = [];
  for (const option of options) (option.kind === 'matrix' ? matrices : atoms).push(option);
  return normalVariants([...atoms, ...(matrices.length > 1 ? mergeMatrices(matrices) : matrices)]);
}

/** Attributes on which all agree stay out of the work, so a word's form cannot spoil the memo. */
function mergeMatrices(matrices: readonly Matrix[]): Matrix[] {
  const shared: [Attribute, Structure][] = [];
  const varying: Attribute[] = [];
  for (const name of new Set(matrices.flatMap((matrix) => matrix.attributes))) {
    const value = valueOf(matrices[0]!, name);
    if (matrices.every((matrix) => valueOf(matrix, name) === value)) shared.push([name, value]);
    else varying.push(name);
  }
  varying.sort((a, b) => a.rank - b.rank);

  const rows = matrices.map((matrix) => varying.map((name) => valueOf(matrix, name)));
  const key = `${varying.map(({ rank }) => rank).join()}:${rows.map(keyOfRow).join()}`;
  const factored = factorings.get(key, () => factor(varying, mostGeneral(spellOutAll(rows))));
  return withFeatures(factored, shared);
}

function keyOfRow(row: Row): string {
  return row.map(({ id }) => id).join();
}

function withFeatures(matrices: Structure, features: readonly [Attribute, Structure][]): Matrix[] {
  return optionsOf(matrices).map((option) =>
    matrixOf([...features, ...featuresOf(option as Matrix)]),
  );
}

function spellOutAll(rows: readonly Row[]): Row[] {
  const plain = new Map<string, Row>();
  for (const row of rows) {
    for (const plainRow of spellOut(row)) plain.set(keyOfRow(plainRow), plainRow);
    checkCount(plain.size);
  }
  return [...plain.values()];
}

function spellOut(row: Row): Row[] {
  let rows: Row[] = [[]];
  for (const value of row) {
    const plainValues = plainAlternatives(value);
    checkCount(rows.length * plainValues.length);
    rows = rows.flatMap((start) => plainValues.map((plain) => [...start, plain]));
  }
  return rows;
}

function plainAlternatives(structure: Structure): Structure[] {
  if (structure.kind === 'variants') return structure.options.flatMap(plainAlternatives);
  if (structure.kind !== 'matrix') return [structure];
  return spellOut(structure.values).map((row) =>
    matrixOf(structure.attributes.map((name, i) => [name, row[i]!])),
  );
}

function checkCount(alternatives: number): void {
  if (alternatives > MAX_ALTERNATIVES) {
    throw new StructureLimitError(`a structure has more than ${MAX_ALTERNATIVES} alternatives`);
  }
}

function mostGeneral(rows: readonly Row[]): Row[] {
  return rows.filter(
    (row) =>
      !rows.some((other) => other !== row && other.every((value, i) => covers(value, row[i]!))),
  );
}

/** Subsumption of plain structures. */
function covers(general: Structure, specific: Structure): boolean {
  if (general === specific || general === ANY) return true;
  if (general.kind !== 'matrix' || specific.kind !== 'matrix') return false;
  return general.attributes.every((name, i) => covers(general.values[i]!, valueOf(specific, name)));
}

/** Values of the first attribute share options where they allow the same in all the others. */
function factor([first, ...others]: readonly Attribute[], rows: readonly Row[]): Structure {
  if (!first) return ANY;
  const restsByValue = new Map<Structure, Row[]>();
  for (const row of rows) append(restsByValue, row[0]!, row.slice(1));
  const valuesByRest = new Map<Structure, Structure[]>();
  for (const [value, rests] of restsByValue) append(valuesByRest, factor(others, rests), value);
  return normalVariants(
    [...valuesByRest].flatMap(([rest, values]) => withFeatures(rest, [[first, merge(values)]])),
  );
}
