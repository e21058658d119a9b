import { useState } from 'react';
import { describeSide } from '../../lexicon/conflict-text';
import type { Entry } from '../../lexicon/entry';
import type { Choice, Conflict } from '../../lexicon/merge';
import { Switch } from '../components/Switch';
import { frameNames } from '../entry/actions';
import { formatCount } from '../format';

interface Props {
  readonly conflicts: readonly Conflict[];
  readonly mine: ReadonlyMap<string, Entry>;
  readonly choices: ReadonlyMap<string, Choice>;
  readonly onChange: (choices: ReadonlyMap<string, Choice>) => void;
}

const PAGE = 50;
const OPTIONS = [
  ['mine', 'Mine'],
  ['theirs', 'Theirs'],
  ['both', 'Both', 'Keeps both frames, or yours with theirs in a note'],
] as const;

export function Conflicts({ conflicts, mine, choices, onChange }: Props) {
  const [shown, setShown] = useState(PAGE);
  if (conflicts.length === 0) return null;
  const names = frameNames([...new Set(conflicts.flatMap(({ entry }) => mine.get(entry) ?? []))]);
  // An assignment's value is the id of a frame.
  const side = (conflict: Conflict, which: 'base' | 'mine' | 'theirs') => {
    const text = describeSide(conflict, which);
    return names.get(text) ?? text;
  };
  return (
    <>
      <div className="row">
        <h3 className="grow">Conflicts</h3>
        {OPTIONS.map(([choice, label]) => (
          <button
            key={choice}
            className="quiet"
            onClick={() => onChange(new Map(conflicts.map(({ id }) => [id, choice])))}
          >
            {label} for all
          </button>
        ))}
      </div>
      <table>
        <thead>
          <tr>
            <th>Where</th>
            <th>Before</th>
            <th>Mine</th>
            <th>Theirs</th>
            <th>Keep</th>
          </tr>
        </thead>
        <tbody>
          {conflicts.slice(0, shown).map((conflict) => {
            const { id, frame, headword, field } = conflict;
            const where = `${names.get(frame ?? '') ?? headword}, ${field}`;
            return (
              <tr key={id}>
                <td title={conflict.item}>{where}</td>
                <td className="muted">{side(conflict, 'base')}</td>
                <td>{side(conflict, 'mine')}</td>
                <td>{side(conflict, 'theirs')}</td>
                <td>
                  <Switch
                    label={where}
                    value={choices.get(id) ?? 'both'}
                    options={OPTIONS}
                    onChange={(choice) => onChange(new Map(choices).set(id, choice))}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {shown < conflicts.length && (
        <button onClick={() => setShown(shown + PAGE)}>
          Show more of the {formatCount(conflicts.length - shown)} others
        </button>
      )}
    </>
  );
}
