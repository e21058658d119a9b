import { BoundedMemo } from '../common/bounded-memo';
import { getOrAdd } from '../common/collections';
import { merge } from './merge';
import {
  ANY,
  featuresOf,
  matrixOf,
  optionsOf,
  rankedMatrix,
  unionOf,
  valueOf,
  type Attribute,
  type Features,
  type Path,
  type Structure,
  type Variants,
} from './structure';
import { unify } from './unify';

/** The values at the path, merged over the alternatives that have it; null if none has. */
export function extract(structure: Structure, path: Path): Structure | null {
  let found = [structure];
  for (const name of path) {
    found = found
      .flatMap(optionsOf)
      .map((option) => valueOf(option, name))
      .filter((value) => value !== ANY);
  }
  return found.length > 0 ? merge(found) : null;
}

/** Whether one alternative has all the values of one of `wanted`. To lack an attribute is not enough. */
export function states(structure: Structure, wanted: Structure): boolean {
  return optionsOf(structure).some((option) =>
    optionsOf(wanted).some((due) =>
      due.kind === 'matrix'
        ? due.attributes.every((name, i) => states(valueOf(option, name), due.values[i]!))
        : due === option,
    ),
  );
}

/** What the structure allows at the path: anything, if one of its alternatives lacks the path. */
export function allowedAt(structure: Structure, path: Path, step = 0): Structure {
  let value = structure;
  for (let i = step; i < path.length; i++) {
    value = value.kind === 'variants' ? allowedIn(value, path[i]!) : valueOf(value, path[i]!);
  }
  return value;
}

const allowed = new BoundedMemo<Variants, Map<Attribute, Structure>>(5000);

const noneKnown = () => new Map<Attribute, Structure>();

function allowedIn(variants: Variants, name: Attribute): Structure {
  const known = allowed.get(variants, noneKnown);
  return getOrAdd(known, name, () => mergedValues(variants, name));
}

function mergedValues({ options }: Variants, name: Attribute): Structure {
  return merge(options.map((option) => valueOf(option, name)));
}

/** The structure that has `value` at the path, and nothing else. */
export function wrap(value: Structure, path: Path): Structure {
  if (value === ANY) return ANY;
  let wrapped = value;
  for (let i = path.length - 1; i >= 0; i--) wrapped = rankedMatrix(path[i]!.asPath, [wrapped]);
  return wrapped;
}

/** Unifies `value` into the structure at the path from `step` on; null if they contradict each other. */
export function unifyAt(
  structure: Structure,
  path: Path,
  value: Structure,
  step = 0,
): Structure | null {
  if (step === path.length) return unify(structure, value);
  if (structure.kind !== 'matrix') return unify(structure, wrap(value, path.slice(step)));
  const name = path[step]!;
  const before = valueOf(structure, name);
  const after = unifyAt(before, path, value, step + 1);
  if (!after || after === before) return after && structure;
  const { attributes, values } = withValue(structure, name, after);
  return rankedMatrix(attributes, values);
}

export function withValue(
  { attributes, values }: Features,
  name: Attribute,
  value: Structure,
): Features {
  const all = unionOf(attributes, name.asPath);
  const changed = new Array<Structure>(all.length);
  for (let i = 0, old = 0; i < all.length; i++) {
    const kept = old < attributes.length && attributes[old] === all[i] ? values[old++]! : ANY;
    changed[i] = all[i] === name ? value : kept;
  }
  return { attributes: all, values: changed };
}

/** Deletes the path from every alternative. */
export function deletePath(structure: Structure, path: Path): Structure {
  return restrict(structure, [path]);
}

/** Deletes all the paths from every alternative. */
export function restrict(structure: Structure, paths: readonly Path[]): Structure {
  if (paths.length === 0) return structure;
  if (paths.some((path) => path.length === 0)) return ANY;
  return merge(
    optionsOf(structure).map((option) =>
      option.kind === 'matrix'
        ? matrixOf(featuresOf(option).map(([name, v]) => [name, restrict(v, below(paths, name))]))
        : option,
    ),
  );
}

/** Keeps the paths in every alternative, and deletes everything else. */
export function project(structure: Structure, paths: readonly Path[]): Structure {
  if (paths.length === 0) return ANY;
  if (paths.some((path) => path.length === 0)) return structure;
  return merge(
    optionsOf(structure).map((option) =>
      option.kind === 'matrix'
        ? matrixOf(featuresOf(option).map(([name, v]) => [name, project(v, below(paths, name))]))
        : ANY,
    ),
  );
}

function below(paths: readonly Path[], name: Attribute): Path[] {
  return paths.filter(([first]) => first === name).map((path) => path.slice(1));
}
