import { featuresOf, optionsOf, type Atom, type Matrix, type Structure } from './structure';

/** In AX syntax. Alternatives are sorted, so the text does not depend on what was seen before. */
export function printStructure(structure: Structure): string {
  const atoms: string[] = [];
  const matrices: string[] = [];
  for (const option of optionsOf(structure)) {
    if (option.kind === 'matrix') matrices.push(printFeatures(option));
    else atoms.push(printAtom(option));
  }
  const bracketed = matrices.length > 0 ? [`[${matrices.sort().join('|')}]`] : [];
  return [...atoms.sort(), ...bracketed].join(';');
}

function printFeatures(matrix: Matrix): string {
  return featuresOf(matrix)
    .map(([{ name }, value]) => `${name}-${printStructure(value)}`)
    .join(',');
}

function printAtom({ kind, text }: Atom): string {
  if (kind === 'string') return `"${text.replace(/["\\]/g, '\\$&')}"`;
  return /^[\p{L}\p{N}_()]+$/u.test(text) ? text : `'${text}'`;
}
