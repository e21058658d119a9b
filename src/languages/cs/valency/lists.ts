import { append } from '../../../common/collections';

export const words = (list: string): string[] => list.trim().split(/\s+/);

/** Each kind is made of lists, as text or as sets. A lemma may be of several kinds. */
export function kindsByLemma<Kind extends string>(
  kinds: Readonly<Record<Kind, readonly (string | ReadonlySet<string>)[]>>,
): ReadonlyMap<string, readonly Kind[]> {
  const byLemma = new Map<string, Kind[]>();
  for (const kind of Object.keys(kinds) as Kind[]) {
    const lemmas = kinds[kind].flatMap((list) =>
      typeof list === 'string' ? words(list) : [...list],
    );
    for (const lemma of new Set(lemmas)) append(byLemma, lemma, kind);
  }
  return byLemma;
}
