import { InternTable } from './intern-table';
import { own } from '../common/strings';

/**
 * A variant feature structure (Bojar 2002, §5.2). It stands for a set of plain, variant-free ones.
 *
 * Structures are immutable, interned and kept in one normal form, so two that stand for the same
 * set are the same object, and `===` is the test of equality.
 */
export type Structure = Atom | Matrix | Variants;

interface Interned {
  /** Unique, and never reused. */
  readonly id: number;
  readonly hash: number;
  /** Holds a string somewhere, so there is no bound on how many of its like a corpus has. */
  readonly openClass: boolean;
  readonly depth: number;
}

/** A symbol such as `sg`, or a string such as `"pes"`. The two kinds never unify. */
export interface Atom extends Interned {
  readonly kind: 'symbol' | 'string';
  readonly text: string;
}

/** Attributes in rank order, each with its value. No value is `ANY`: that is an absent attribute. */
export interface Features {
  readonly attributes: readonly Attribute[];
  readonly values: readonly Structure[];
}

export interface Matrix extends Interned, Features {
  readonly kind: 'matrix';
}

/** Two or more options in id order, as `merge` arranges them. */
export interface Variants extends Interned {
  readonly kind: 'variants';
  readonly options: readonly Option[];
}

export type Option = Atom | Matrix;

/** Ranked by first use. Unification compares, and printing lists, attributes in that order. */
export interface Attribute {
  readonly name: string;
  readonly rank: number;
  /** The attributes of a matrix that has only this one. */
  readonly asPath: readonly Attribute[];
}

export type Path = readonly Attribute[];

/** A structure passed a limit that no linguistic use comes near, as under `x.a = x`. */
export class StructureLimitError extends Error {}

const MAX_DEPTH = 64;

const attributesByName = new Map<string, Attribute>();
// Apart, so that the few structures that agreement needs stay close together.
const closedClasses = new InternTable<Structure>();
const openClasses = new InternTable<Structure>();
const tableOf = (openClass: boolean) => (openClass ? openClasses : closedClasses);
const attributeLists = new Map<string, Path>();
const unions = new Map<Path, Map<Path, Path>>();
let nextId = 1;

export function attribute(name: string): Attribute {
  const known = attributesByName.get(name);
  if (known) return known;
  const asPath: Attribute[] = [];
  asPath.push({ name, rank: attributesByName.size, asPath });
  attributesByName.set(name, shared(asPath)[0]!);
  return asPath[0]!;
}

/** `path('agr.case')` */
export const path = (dotted: string): Path => dotted.split('.').map(attribute);

export const symbol = (text: string): Atom => atom('symbol', text);
export const string = (text: string): Atom => atom('string', text);

/** The empty structure `[]`, which unifies with anything. */
export const ANY = rankedMatrix([], []);

/** `matrix({ cat: symbol('noun') })` */
export function matrix(features: Readonly<Record<string, Structure>>): Matrix {
  return matrixOf(Object.entries(features).map(([name, value]) => [attribute(name), value]));
}

/** From distinct attributes in any order. */
export function matrixOf(features: readonly (readonly [Attribute, Structure])[]): Matrix {
  const ranked = features.filter(([, value]) => value !== ANY).sort(([a], [b]) => a.rank - b.rank);
  return rankedMatrix(
    ranked.map(([name]) => name),
    ranked.map(([, value]) => value),
  );
}

/** The fast constructor, for callers that keep the invariants of `Matrix` themselves. */
export function rankedMatrix(
  attributes: readonly Attribute[],
  values: readonly Structure[],
): Matrix {
  let hash = 1;
  let openClass = false;
  for (let i = 0; i < values.length; i++) {
    hash = mix(mix(hash, attributes[i]!.rank), values[i]!.id);
    openClass ||= values[i]!.openClass;
  }
  const table = tableOf(openClass);
  const found = table.find(hash, isMatrixOf, attributes, values);
  if (found) return found as Matrix;
  const depth = depthOf(values) + 1;
  if (depth > MAX_DEPTH) {
    throw new StructureLimitError(`a structure is nested more than ${MAX_DEPTH} levels deep`);
  }
  const made: Matrix = {
    kind: 'matrix',
    id: nextId++,
    hash,
    openClass,
    depth,
    attributes: shared(attributes),
    values,
  };
  return table.add(made) as Matrix;
}

/** Of two matrices' attributes. */
export function unionOf(a: Path, b: Path): Path {
  if (a === b) return a;
  const withA = unions.get(a)!;
  let union = withA.get(b);
  if (!union)
    withA.set(b, (union = shared([...new Set([...a, ...b])].sort((x, y) => x.rank - y.rank))));
  return union;
}

/** There are few lists of attributes, and all the matrices that have one have the same array. */
function shared(attributes: Path): Path {
  if (unions.has(attributes)) return attributes;
  const key = attributes.map(({ rank }) => rank).join();
  if (!attributeLists.has(key)) {
    attributeLists.set(key, attributes);
    unions.set(attributes, new Map());
  }
  return attributeLists.get(key)!;
}

/** For `merge` alone, which has brought the options into normal form. */
export function normalVariants(options: Option[]): Structure {
  if (options.length === 1) return options[0]!;
  options.sort((a, b) => a.id - b.id);
  let hash = 2;
  for (const option of options) hash = mix(hash, option.id);
  const openClass = options.some(isOpenClass);
  const table = tableOf(openClass);
  return (
    table.find(hash, isVariantsOf, options, undefined) ??
    table.add({
      kind: 'variants',
      id: nextId++,
      hash,
      openClass,
      depth: depthOf(options),
      options,
    })
  );
}

export function optionsOf(structure: Structure): readonly Option[] {
  return structure.kind === 'variants' ? structure.options : [structure];
}

export function featuresOf({ attributes, values }: Matrix): [Attribute, Structure][] {
  return attributes.map((name, i) => [name, values[i]!]);
}

/** The attribute's value, or `ANY` where it is absent. */
export function valueOf(option: Option, name: Attribute): Structure {
  return option.kind === 'matrix' ? valueIn(option, name) : ANY;
}

export function valueIn({ attributes, values }: Features, name: Attribute): Structure {
  for (let i = 0; i < attributes.length; i++) if (attributes[i] === name) return values[i]!;
  return ANY;
}

function atom(kind: Atom['kind'], text: string): Atom {
  let hash = 3;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  const table = tableOf(kind === 'string');
  const found =
    table.find(hash, isAtomOf, kind, text) ??
    table.add({
      kind,
      id: nextId++,
      hash,
      openClass: kind === 'string',
      depth: 0,
      text: own(text),
    });
  return found as Atom;
}

/** Keeps to 30 bits, which JavaScript engines store without allocating. */
function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return (product ^ (product >>> 15)) & 0x3fffffff;
}

function isOpenClass(structure: Structure): boolean {
  return structure.openClass;
}

function depthOf(parts: readonly Structure[]): number {
  let depth = 0;
  for (const part of parts) depth = Math.max(depth, part.depth);
  return depth;
}

function isAtomOf(entry: Structure, kind: Atom['kind'], text: string): boolean {
  return entry.kind === kind && entry.text === text;
}

function isMatrixOf(entry: Structure, attributes: Path, values: readonly Structure[]): boolean {
  return (
    entry.kind === 'matrix' &&
    sameItems(entry.values, values) &&
    (entry.attributes === attributes || sameItems(entry.attributes, attributes))
  );
}

function isVariantsOf(entry: Structure, options: readonly Option[]): boolean {
  return entry.kind === 'variants' && sameItems(entry.options, options);
}

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
