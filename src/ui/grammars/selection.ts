import { MEASURES, type Measure } from '../../parsers/score';
import type { Hit, TriedSentence } from '../../workers/jobs/try-grammar';
import type { TrialResult } from './useTrial';

interface Selection {
  readonly title: string;
  readonly sentences: readonly TriedSentence[];
}

export function changedIn({ trial, previous }: TrialResult): TriedSentence[] {
  return trial.sentences.flatMap((sentence, i) => {
    const before = previous?.sentences[i];
    if (!before || before.digest === sentence.digest) return [];
    const was = before.note === sentence.note ? 'its tree changed' : `was ${before.note}`;
    return { ...sentence, note: `${sentence.note}; ${was}` };
  });
}

/** The sentences behind a count. `show` is its name in the address, such as `hits:3`. */
export function selectionOf(run: TrialResult, show: string): Selection {
  const { sentences, parts } = run.trial;
  const [, kind, detail = ''] = /^(\w+):?(.*)/.exec(show) ?? [];
  const part = parts[Number(detail)];
  const where = (title: string, test: (sentence: TriedSentence) => unknown) => {
    return { title, sentences: sentences.filter(test) };
  };
  const from = (title: string, hits: readonly Hit[]) => {
    return {
      title,
      sentences: hits.map(({ sentence, ...note }) => ({ ...sentences[sentence]!, ...note })),
    };
  };
  if (kind === 'changed') return { title: 'Changed since the last run', sentences: changedIn(run) };
  if (kind === 'kept') return where('Kept', ({ rejectedBy }) => rejectedBy === null);
  if (kind === 'rejected') return where(`Rejected: ${detail}`, (s) => s.rejectedBy === detail);
  if (kind === 'hits' && part) return from(`Hits of ${part.name}`, part.hits);
  if (kind === 'against' && part)
    return from(`${part.name} against the trees`, part.contradictions);
  if (kind === 'wrong' && detail in MEASURES) {
    const { title, of } = MEASURES[detail as Measure];
    return where(
      `Errors: ${title.toLowerCase()}`,
      ({ tally }) => tally && tally[detail as Measure] < tally[of],
    );
  }
  return { title: 'The sample', sentences };
}
