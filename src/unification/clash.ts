import { allowedAt } from './paths';
import { optionsOf, type Path, type Structure } from './structure';
import { unifiable } from './unify';

export interface Clash {
  readonly path: Path;
  readonly left: Structure;
  readonly right: Structure;
}

/**
 * Why two structures do not unify: the deepest place where their values already exclude each
 * other. That is a whole matrix where each attribute fits alone, but no variant fits in all.
 */
export function findClash(left: Structure, right: Structure, path: Path = []): Clash {
  const names = optionsOf(left).flatMap((option) =>
    option.kind === 'matrix' ? option.attributes : [],
  );
  for (const name of names) {
    const [a, b] = [allowedAt(left, [name]), allowedAt(right, [name])];
    if (!unifiable(a, b)) return findClash(a, b, [...path, name]);
  }
  return { path, left, right };
}

export function printPath(path: Path): string {
  return path.map(({ name }) => name).join('.');
}
