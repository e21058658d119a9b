import type { Summary } from '../../storage/rows';
import type { Question } from '../../workers/jobs/answer-question';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { formatPart } from '../format';
import { useQuery } from '../location';
import { SentenceList } from '../sentences/SentenceList';
import { useRunContext } from '../stores/corpus';
import { useAnswer, useOccurrencesBehind } from './useAnswer';

interface Props {
  readonly question: Question;
  readonly summary: Summary;
  readonly row: string;
}

/** The occurrences behind the chosen number of a report. */
export function CellSentences({ question, summary, row }: Props) {
  const column = Number(useQuery().column);
  const { value: behind, error } = useOccurrencesBehind(question, summary, row, column);
  const heading = useAnswer(question, summary).value?.columns[column]?.title;
  const run = useRunContext(summary);
  return (
    <Pane
      title={
        <>
          <span className="clipped">{[row || 'no slots', heading].filter(Boolean).join(': ')}</span>
          <span className="muted">{behind && formatPart(behind.places.length, behind.total)}</span>
        </>
      }
    >
      {error ? (
        <EmptyState title={error} />
      ) : (
        behind && <SentenceList key={`${row} ${column}`} {...behind} run={run} />
      )}
    </Pane>
  );
}
