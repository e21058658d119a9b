import { merge } from './merge';
import { ANY, optionsOf, rankedMatrix, unionOf, type Matrix, type Structure } from './structure';

/** A cache of fixed size: each pair of structures has one slot, and evicts what was there. */
class PairMemo {
  private readonly ids: Float64Array;
  private readonly results: (Structure | null)[];

  constructor(private readonly slots: number) {
    this.ids = new Float64Array(2 * slots);
    this.results = new Array<null>(slots).fill(null);
  }

  unify(a: Structure, b: Structure): Structure | null {
    const slot = (a.hash + Math.imul(b.hash, 31)) & (this.slots - 1);
    if (this.ids[2 * slot] === a.id && this.ids[2 * slot + 1] === b.id) {
      return this.results[slot] ?? null;
    }
    const result = a.kind === 'matrix' && b.kind === 'matrix' ? unifyMatrices(a, b) : crossed(a, b);
    this.ids[2 * slot] = a.id;
    this.ids[2 * slot + 1] = b.id;
    return (this.results[slot] = result);
  }
}

// Apart, so that the endless stream of words cannot evict the few pairs that agreement needs.
// A word's pairs recur only within its sentence, so their memo is small.
const closedClassMemo = new PairMemo(1 << 13);
const openClassMemo = new PairMemo(1 << 9);

/** The structure with the information of both, or null if they contradict each other. */
export function unify(a: Structure, b: Structure): Structure | null {
  if (a === b || b === ANY) return a;
  if (a === ANY) return b;
  if (isAtom(a)) return admits(b, a) ? a : null;
  if (isAtom(b)) return admits(a, b) ? b : null;
  return (a.openClass || b.openClass ? openClassMemo : closedClassMemo).unify(a, b);
}

/** Whether `unify` would succeed. Builds nothing. */
export function unifiable(a: Structure, b: Structure): boolean {
  if (a === b || a === ANY || b === ANY) return true;
  if (isAtom(a)) return admits(b, a);
  if (isAtom(b)) return admits(a, b);
  if (a.kind === 'matrix' && b.kind === 'matrix') return matricesUnifiable(a, b);
  const [variants, other] = a.kind === 'variants' ? [a, b] : [b, a];
  for (const option of optionsOf(variants)) if (unifiable(option, other)) return true;
  return false;
}

function isAtom(structure: Structure): boolean {
  return structure.kind === 'symbol' || structure.kind === 'string';
}

function admits(structure: Structure, atom: Structure): boolean {
  return structure.kind === 'variants' && (structure.options as Structure[]).includes(atom);
}

function crossed(a: Structure, b: Structure): Structure | null {
  const results: Structure[] = [];
  for (const left of optionsOf(a)) {
    for (const right of optionsOf(b)) {
      const both = unifiable(left, right) && unify(left, right);
      if (both) results.push(both);
    }
  }
  return results.length > 0 ? merge(results) : null;
}

function unifyMatrices(a: Matrix, b: Matrix): Matrix | null {
  const attributes = unionOf(a.attributes, b.attributes);
  const values = new Array<Structure>(attributes.length);
  let keepsA = true;
  let keepsB = true;
  for (let k = 0, i = 0, j = 0; k < attributes.length; k++) {
    const valueA = i < a.values.length && a.attributes[i] === attributes[k] ? a.values[i++]! : ANY;
    const valueB = j < b.values.length && b.attributes[j] === attributes[k] ? b.values[j++]! : ANY;
    const value = unify(valueA, valueB);
    if (!value) return null;
    values[k] = value;
    keepsA &&= value === valueA;
    keepsB &&= value === valueB;
  }
  if (keepsA) return a;
  return keepsB ? b : rankedMatrix(attributes, values);
}

function matricesUnifiable(a: Matrix, b: Matrix): boolean {
  for (let i = 0, j = 0; i < a.attributes.length && j < b.attributes.length;) {
    const order = a.attributes[i]!.rank - b.attributes[j]!.rank;
    if (order === 0 && !unifiable(a.values[i]!, b.values[j]!)) return false;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return true;
}
