import { allowedAt, unifyAt, withValue } from './paths';
import { rankedMatrix, valueIn, type Features, type Path, type Structure } from './structure';

/**
 * A structure that is being narrowed step by step. A matrix is left uninterned meanwhile, since
 * interning is the costly part, and nothing will ever ask for the steps on the way.
 */
export type Draft = Structure | (Features & { readonly kind: 'draft' });

export function finished(draft: Draft): Structure {
  return draft.kind === 'draft' ? rankedMatrix(draft.attributes, draft.values) : draft;
}

/** Like `allowedAt`. */
export function allowedInDraft(draft: Draft, path: Path): Structure {
  if (draft.kind !== 'draft' || path.length === 0) return allowedAt(finished(draft), path);
  return allowedAt(valueIn(draft, path[0]!), path, 1);
}

/** Like `unifyAt`. */
export function narrowed(draft: Draft, path: Path, value: Structure): Draft | null {
  if (path.length === 0 || (draft.kind !== 'draft' && draft.kind !== 'matrix')) {
    return unifyAt(finished(draft), path, value);
  }
  const before = valueIn(draft, path[0]!);
  const after = unifyAt(before, path, value, 1);
  if (!after || after === before) return after && draft;
  const { attributes, values } = withValue(draft, path[0]!, after);
  return { kind: 'draft', attributes, values };
}
