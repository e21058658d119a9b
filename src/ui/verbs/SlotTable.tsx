import { METHODS, type Method } from '../../lexicon/model/drafting/methods';
import type { SlotEvidence } from '../../lexicon/model/drafting/arguments';
import { Choice } from '../components/Choice';
import { SlotChips } from '../components/SlotChips';
import { Term } from '../components/Term';
import { formatCount, formatScore } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { setPreferences, usePreferences } from '../stores/preferences';

const PARAMETERS: Readonly<Record<string, string>> = {
  threshold: 'G² ≥',
  percent: '% ≥',
  n: 'n',
  p: 'p',
};

/** Each form seen with the verb, with the evidence for taking it as an argument. */
export function SlotTable({ slots }: { slots: ReadonlyMap<string, SlotEvidence> | undefined }) {
  const method = usePreferences((state) => state.method);
  const query = useQuery();
  const { name, ...parameters } = method;
  return (
    <div className="slot-table">
      <div className="row">
        <Choice
          className="grow"
          aria-label="How arguments are told from adjuncts"
          title="How arguments are told from adjuncts, here and in drafts"
          value={name}
          options={[
            ['combined', 'By all the evidence'],
            ['llr', 'By the tie to the verb'],
            ['frequency', 'By frequency'],
            ['expansion', 'By (n, p) expansion'],
          ]}
          onChange={(chosen) => setPreferences({ method: METHODS[chosen] })}
        />
        {Object.entries<number>(parameters).map(([key, value]) => (
          <label key={`${name} ${key}`} className="row">
            {PARAMETERS[key]}
            <input
              type="number"
              min={0}
              defaultValue={value}
              onChange={({ target }) =>
                setPreferences({
                  method: { ...method, [key]: Number(target.value) } satisfies Method,
                })
              }
            />
          </label>
        ))}
      </div>
      <table>
        <thead>
          <tr>
            <th>
              <Term of="slot">Slot</Term>
            </th>
            <th className="number">Seen</th>
            <th className="number">
              <Term of="tie">Tie</Term>
            </th>
            <th>Likely</th>
          </tr>
        </thead>
        <tbody>
          {[...(slots?.values() ?? [])].map(({ slot, count, llr, isArgument }) => (
            <tr key={slot}>
              <td className="clipped" title={slot}>
                <SlotChips frame={[slot]} evidence={slots} />
              </td>
              <td className="number">
                <button
                  className="quiet"
                  aria-pressed={slot === query.slot}
                  onClick={() => go(hrefWith({ slot }))}
                >
                  {formatCount(count)}
                </button>
              </td>
              <td className="number">{formatScore(llr)}</td>
              <td className={isArgument ? '' : 'muted'}>{isArgument ? 'argument' : 'adjunct'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
