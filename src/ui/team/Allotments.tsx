import { X } from 'lucide-react';
import { useState } from 'react';
import { allotted } from '../../sharing/allot';
import { isBlind } from '../../sharing/team-work';
import { IconButton } from '../components/IconButton';
import { formatCount } from '../format';
import { href } from '../location';
import { useCorpus } from '../stores/corpus';
import { useDoneLemmas } from '../stores/entries';
import { setPreferences, usePreferences } from '../stores/preferences';
import { useTeam } from '../stores/team';

const AT_ONCE = 20;

export function Allotments() {
  const allotments = usePreferences((state) => state.allotments);
  const done = useDoneLemmas();
  return (
    <div className="body stack">
      <AllotForm />
      {allotments.length > 0 && (
        <table aria-label="Allotted verbs">
          <thead>
            <tr>
              <th>Verb</th>
              <th>To</th>
              <th>State</th>
              <th>
                <span className="visually-hidden">Take back</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {allotments.map((each) => {
              const { id, people, agreement } = each;
              const kappa = agreement?.functors.kappa;
              const compared =
                kappa === undefined ? 'compared' : `compared, κ of functors ${kappa.toFixed(2)}`;
              return (
                <tr key={id}>
                  <td>
                    <a href={href('/verbs', { verb: id })}>{id}</a>
                  </td>
                  <td>{people.join(', ')}</td>
                  <td className="muted">
                    {isBlind(each)
                      ? 'kept apart'
                      : agreement
                        ? compared
                        : done.has(id)
                          ? 'written'
                          : 'to do'}
                  </td>
                  <td>
                    <IconButton
                      icon={X}
                      label={`Take ${id} back`}
                      onClick={() =>
                        setPreferences({ allotments: allotments.filter((other) => other !== each) })
                      }
                    />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </div>
  );
}

function AllotForm() {
  const allotments = usePreferences((state) => state.allotments);
  const members = useTeam(({ news }) => news?.members);
  const counts = useCorpus(({ summary }) => summary?.verbs);
  const done = useDoneLemmas();
  const [typed, setTyped] = useState('');
  const [people, setPeople] = useState<readonly string[]>([]);
  const [toTwo, setToTwo] = useState(false);
  const lemmas = [
    ...new Set(
      typed
        .normalize()
        .split(/[,\n]/)
        .flatMap((each) => each.trim() || []),
    ),
  ];
  const taken = new Set(allotments.map(({ id }) => id));
  const free =
    counts?.flatMap(({ verb, active }) =>
      active > 0 && !taken.has(verb) && !done.has(verb) ? verb : [],
    ) ?? [];
  function allot() {
    const kept = allotments.filter(({ id }) => !lemmas.includes(id));
    setPreferences({ allotments: [...kept, ...allotted(lemmas, people, toTwo)] });
    setTyped('');
  }
  return (
    <>
      <label className="field">
        <span>Verbs, separated by commas</span>
        <textarea
          rows={2}
          spellCheck={false}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </label>
      <div className="row wrapping" role="group" aria-label="To whom">
        {[...new Set(members?.map(({ name }) => name))].map((name) => (
          <label key={name} className="row">
            <input
              type="checkbox"
              checked={people.includes(name)}
              onChange={({ target }) =>
                setPeople(
                  target.checked ? [...people, name] : people.filter((each) => each !== name),
                )
              }
            />
            {name}
          </label>
        ))}
      </div>
      <label className="row">
        <input
          type="checkbox"
          checked={toTwo}
          onChange={({ target }) => setToTwo(target.checked)}
        />
        Each verb to two, who do not see each other’s work
      </label>
      <div className="row">
        <button
          disabled={free.length === 0}
          onClick={() => setTyped(free.slice(0, AT_ONCE).join(', '))}
        >
          The commonest free verbs
        </button>
        <button
          className="primary"
          disabled={lemmas.length === 0 || people.length < (toTwo ? 2 : 1)}
          onClick={allot}
        >
          Allot {formatCount(lemmas.length)}
        </button>
      </div>
    </>
  );
}
