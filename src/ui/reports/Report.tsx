import type { ReactNode } from 'react';
import type { Summary } from '../../storage/rows';
import type { Answer, Question } from '../../workers/jobs/answer-question';
import { EmptyState } from '../components/EmptyState';
import { DataTable, type DataTableProps } from './DataTable';
import { TableNote } from './TableNote';
import { useAnswer } from './useAnswer';

interface Props extends Omit<DataTableProps, 'table'> {
  readonly question: Question;
  readonly summary: Summary;
  /** Why the table may have no rows. */
  readonly ifEmpty?: string;
  readonly plot?: (table: Answer) => ReactNode;
}

const ONLY_EXAMPLES =
  'Of a frame table, only the examples count here, and they favour rare frames.';

/** What a frame table cannot tell the report. Its other numbers are exact. */
function limitOf(question: Question): string | undefined {
  switch (question.report) {
    case 'fillers':
    case 'timeTests':
      return ONLY_EXAMPLES;
    case 'correspondence':
    case 'rolesByVerb':
      return question.source === 'gold' ? ONLY_EXAMPLES : undefined;
    case 'scarceVerbs':
      return 'A frame table does not say what was filtered out, and has passives only if made with --passive.';
    case 'contrast':
      return question.sides.some(({ passive }) => passive)
        ? 'A frame table has passives only if made with --passive.'
        : undefined;
    default:
      return undefined;
  }
}

/** The table that answers a question of the corpus. */
export function Report(props: Props) {
  const limit = limitOf(props.question);
  return (
    <>
      {limit && <TableNote>{limit}</TableNote>}
      <Answered {...props} />
    </>
  );
}

function Answered({ question, summary, ifEmpty, plot, ...props }: Props) {
  const { value: table, error } = useAnswer(question, summary);
  if (error ?? !table) return <EmptyState title={error ?? 'Counting…'} />;
  if (table.rows.length === 0) {
    return <EmptyState title="Nothing to show">{ifEmpty && <p>{ifEmpty}</p>}</EmptyState>;
  }
  return (
    <>
      {plot?.(table)}
      <DataTable table={table} {...props} />
    </>
  );
}
