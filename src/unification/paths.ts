import { merge } from './merge';
import {
  ANY,
  featuresOf,
  matrixOf,
  optionsOf,
  rankedMatrix,
  valueOf,
  type Attribute,
  type Path,
  type Structure,
} from './structure';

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

/** What the structure allows at the path: anything, if one of its alternatives lacks the path. */
export function allowedAt(structure: Structure, path: Path): Structure {
  let value = structure;
  for (const name of path) {
    value =
      value.kind === 'variants'
        ? merge(value.options.map((option) => valueOf(option, name)))
        : valueOf(value, name);
  }
  return value;
}

/** The structure that has `value` at the path, and nothing else. */
export function wrap(value: Structure, path: Path): Structure {
  if (value === ANY) return ANY;
  let wrapped = value;
  for (let i = path.length - 1; i >= 0; i--) wrapped = rankedMatrix([path[i]!], [wrapped]);
  return wrapped;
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
