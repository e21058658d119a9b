import { Fragment } from 'react';
import type { Atom, Matrix, Structure } from '../../unification/structure';
import './FeatureMatrix.css';

const MAX_ATOMS = 16;

/** A feature structure as an attribute-value matrix, its variants in braces. */
export function FeatureMatrix({ structure }: { structure: Structure }) {
  const options = structure.kind === 'variants' ? structure.options : [structure];
  const atoms = options.filter((option) => option.kind !== 'matrix');
  const matrices = options.filter((option) => option.kind === 'matrix');
  const parts = [
    ...(atoms.length > 0 ? [<Atoms key="atoms" atoms={atoms} />] : []),
    ...matrices.map((matrix) => <Features key={matrix.id} matrix={matrix} />),
  ];
  return parts.length > 1 ? <span className="avm-variants">{parts}</span> : parts;
}

function Atoms({ atoms }: { atoms: readonly Atom[] }) {
  const texts = atoms.map(({ kind, text }) => (kind === 'string' ? `“${text}”` : text)).sort();
  const more = texts.length - MAX_ATOMS;
  return (
    <span>
      {texts.slice(0, MAX_ATOMS).join('; ')}
      {more > 0 && <span className="muted"> and {more} more</span>}
    </span>
  );
}

function Features({ matrix }: { matrix: Matrix }) {
  return (
    <span className="avm">
      {matrix.attributes.length === 0 && <span className="muted">anything</span>}
      {matrix.attributes.map(({ name }, i) => (
        <Fragment key={name}>
          <span className="muted">{name}</span>
          <FeatureMatrix structure={matrix.values[i]!} />
        </Fragment>
      ))}
    </span>
  );
}
