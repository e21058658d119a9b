import type { ReactNode } from 'react';
import type { Summary } from '../../storage/results';
import type { Answer, Question } from '../../workers/jobs/answer-question';
import { EmptyState } from '../components/EmptyState';
import { DataTable, type DataTableProps } from './DataTable';
import { useAnswer } from './useAnswer';

interface Props extends Omit<DataTableProps, 'table'> {
  readonly question: Question;
  readonly summary: Summary;
  /** Why the table may have no rows. */
  readonly ifEmpty?: string;
  readonly plot?: (table: Answer) => ReactNode;
}

/** The table that answers a question of the corpus. */
export function Report({ question, summary, ifEmpty, plot, ...props }: Props) {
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
