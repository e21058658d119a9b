import { keyOfSummary } from '../../storage/results';
import type { Summary } from '../../storage/rows';
import type { Question } from '../../workers/jobs/answer-question';
import { questionPool } from '../../workers/pools';
import { useLoaded } from '../components/useLoaded';

// A question is made anew on every render, so it is its text that these hooks follow.

export function useAnswer(question: Question, summary: Summary) {
  const [text, run] = [JSON.stringify(question), keyOfSummary(summary)];
  return useLoaded(
    (signal: AbortSignal) =>
      questionPool.runUnlessSuperseded('answer', [JSON.parse(text) as Question, run], signal),
    [text, run],
  );
}

export function useOccurrencesBehind(
  question: Question,
  summary: Summary,
  row: string,
  column: number,
) {
  const [text, run] = [JSON.stringify(question), keyOfSummary(summary)];
  return useLoaded(
    (signal: AbortSignal) =>
      questionPool.runUnlessSuperseded(
        'occurrencesBehind',
        [JSON.parse(text) as Question, run, row, column],
        signal,
      ),
    [text, run, row, column],
  );
}
