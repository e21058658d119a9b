import type { ReactNode } from 'react';
import { useHasTable } from '../stores/corpus';
import './table-note.css';

/** What a view cannot know of a frame table. It is shown only if the corpus has one. */
export function TableNote({ children }: { children: ReactNode }) {
  if (!useHasTable()) return null;
  return (
    <p className="table-note muted" role="note">
      {children}
    </p>
  );
}
