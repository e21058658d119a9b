import { describePatches } from '../../lexicon/editing/describe-patch';
import type { Entry } from '../../lexicon/entries/entry';
import { historyOfRows } from '../../storage/work';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/useLoaded';
import { formatTime } from '../format';

interface Props {
  readonly lemma: string;
  readonly entries: readonly Entry[];
  readonly onClose: () => void;
}

const MAX_LINES = 5;

export function HistoryDialog({ lemma, entries, onClose }: Props) {
  const { value: changes, error } = useLoaded(
    () => historyOfRows(entries.map(({ id }) => id)),
    [entries],
  );
  return (
    <Dialog wide title={`History of ${lemma}`} onClose={onClose}>
      {error && <p className="error">{error}</p>}
      <table>
        <thead>
          <tr>
            <th>When</th>
            <th>Who</th>
            <th>What</th>
            <th>Changes</th>
          </tr>
        </thead>
        <tbody>
          {changes?.map(({ id, time, author, label, state, edits }) => {
            const lines = entries.flatMap((entry) =>
              describePatches(edits.find(({ rowId }) => rowId === entry.id)?.patches ?? [], entry),
            );
            const isUndone = state === 'undone' || state === 'abandoned';
            if (state === 'automatic' && (!author || lines.length === 0)) return null;
            return (
              <tr key={id} className={isUndone ? 'muted' : ''}>
                <td className="clipped">{formatTime(time)}</td>
                <td>{author}</td>
                <td>
                  {label} {isUndone && '(undone)'}
                </td>
                <td>
                  {lines.slice(0, MAX_LINES).map((line, i) => (
                    <p key={i}>{line}</p>
                  ))}
                  {lines.length > MAX_LINES && (
                    <p className="muted">and {lines.length - MAX_LINES} more</p>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Dialog>
  );
}
