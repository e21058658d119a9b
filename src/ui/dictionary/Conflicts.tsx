import { useState } from 'react';
import type { Described } from '../../sharing/describe-conflict';
import type { Choice } from '../../sharing/merge-dictionary';
import { Differing } from '../components/Differing';
import { Switch } from '../components/Switch';
import { formatCount } from '../format';

interface Props {
  readonly conflicts: readonly Described[];
  readonly choices: ReadonlyMap<string, Choice>;
  readonly onChange: (choices: ReadonlyMap<string, Choice>) => void;
}

const PAGE = 50;
const OPTIONS = [
  ['mine', 'Mine'],
  ['theirs', 'Theirs'],
  ['both', 'Both', 'Keeps both frames, or one value with the other in a note'],
] as const;

export function Conflicts({ conflicts, choices, onChange }: Props) {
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
            <th>Mine</th>
            <th>Theirs</th>
            <th>Keep</th>
          </tr>
        </thead>
        <tbody>
          {conflicts.slice(0, shown).map(({ id, place, detail, sides }) => (
            <tr key={id}>
              <td>
                {place} <span className="muted">{detail}</span>
              </td>
              {sides.map(({ text }, i) => (
                <td key={i}>
                  <Differing text={text} other={sides[1 - i]!.text} />
                </td>
              ))}
              <td>
                <Switch
                  label={place}
                  value={choices.get(id) ?? 'both'}
                  options={OPTIONS}
                  onChange={(choice) => onChange(new Map(choices).set(id, choice))}
                />
              </td>
            </tr>
          ))}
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
