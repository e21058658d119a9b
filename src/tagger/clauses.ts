import type { AnalysedForm } from './analyser';

const [MAIN, SUBORDINATE, CONJOINED] = [0, 1, 2] as const;

/** A rough clause, found from the likeliest analyses alone. */
export interface Clause {
  /** The places of its words, in order. */
  readonly words: number[];
  readonly kind: typeof MAIN | typeof SUBORDINATE | typeof CONJOINED;
  hasPredicate: boolean;
}

export const likeliest = ({ candidates }: AnalysedForm) => candidates[0]!;

const QUOTE = /["'„“”‚‘’«».]/;

/** Each word's clause. One that an inserted clause interrupts before its verb goes on after it. */
export function clausesOf(forms: readonly AnalysedForm[]): Clause[] {
  const clauses: Clause[] = [];
  let current: Clause = { words: [], kind: MAIN, hasPredicate: false };
  let interrupted: Clause | undefined;
  for (const stretch of stretchesOf(forms)) {
    const tags = stretch.map((place) => likeliest(forms[place]!).tag);
    const hasPredicate = tags.some(({ isPredicate }) => isPredicate);
    const opensClause =
      forms[stretch[0]!]!.isComma && tags.slice(1, 3).some(({ opensClause }) => opensClause);
    if (opensClause) {
      if (!current.hasPredicate) interrupted = current;
      current = { words: [], kind: SUBORDINATE, hasPredicate };
    } else if (hasPredicate && current.hasPredicate) {
      const isConjoined = tags[0]!.upos === 'CCONJ';
      if (interrupted && !isConjoined) [current, interrupted] = [interrupted, undefined];
      else current = { words: [], kind: isConjoined ? CONJOINED : MAIN, hasPredicate };
    }
    current.hasPredicate ||= hasPredicate;
    for (const place of stretch) {
      current.words.push(place);
      clauses.push(current);
    }
  }
  return clauses;
}

/** Each but the first starts with a mark of punctuation or a conjunction. */
function stretchesOf(forms: readonly AnalysedForm[]): number[][] {
  const stretches: number[][] = [];
  forms.forEach((form, place) => {
    const { tag, lemma } = likeliest(form);
    const parts = tag.upos === 'CCONJ' || (tag.upos === 'PUNCT' && !QUOTE.test(lemma));
    if (parts || place === 0) stretches.push([]);
    stretches.at(-1)!.push(place);
  });
  return stretches;
}
