import { diffArrays, type ArrayChange } from 'diff';
import { useState } from 'react';
import { describeSide } from '../../lexicon/describe-patch';
import type { Entry } from '../../lexicon/entry';
import type { Choice, Conflict } from '../../lexicon/merge';
import { Switch } from '../components/Switch';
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

/** Words, and each mark by itself, so that `obl` against `opt` is all that stands out. */
const piecesOf = (text: string) => text.match(/[\p{L}\p{M}\d+]+|[^]/gu) ?? [];

function Marked({ changes }: { changes: readonly ArrayChange<string>[] }) {
  return changes.map(({ added, removed, value }, i) =>
    added || removed ? (
      <mark key={i} className="differs">
        {value.join('')}
      </mark>
    ) : (
      value.join('')
    ),
  );
}

export function Conflicts({ conflicts, mine, choices, onChange }: Props) {
  const [shown, setShown] = useState(PAGE);
  if (conflicts.length === 0) return null;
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
            const entry = mine.get(conflict.entry);
            const number = 1 + (entry?.frames.findIndex((each) => each.id === frame) ?? -1);
            const where = `${headword}${number ? ` ${number}` : ''}, ${field}`;
            const changes = diffArrays(
              piecesOf(describeSide(conflict, 'mine', entry)),
              piecesOf(describeSide(conflict, 'theirs', entry)),
            );
            return (
              <tr key={id}>
                <td>
                  {where} {field === 'assignment' && <span className="muted">{conflict.item}</span>}
                </td>
                <td className="muted">{describeSide(conflict, 'base', entry)}</td>
                <td>
                  <Marked changes={changes.filter(({ added }) => !added)} />
                </td>
                <td>
                  <Marked changes={changes.filter(({ removed }) => !removed)} />
                </td>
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
