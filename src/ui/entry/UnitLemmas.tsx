import { useState } from 'react';
import { labelOf, type Entry } from '../../lexicon/entries/entry';
import { entriesWith, type Lexeme, type Unit } from '../../lexicon/entries/lexeme';
import { widen, withdraw } from '../../lexicon/editing/unit-operations';
import { Confirm } from '../components/Confirm';
import { plural } from '../format';
import { saveLexeme } from './actions';

/** Which of the lexeme's lemmas have the unit. It keeps at least one. */
export function UnitLemmas({ lexeme, unit }: { lexeme: Lexeme; unit: Unit }) {
  const [leaving, setLeaving] = useState<Entry>();
  const limit = (entry: Entry) => saveLexeme(withdraw(lexeme, unit.id, entry), 'limit a frame');
  function lossesOf(entry: Entry): string[] {
    const examples = unit.frame.examples.filter((each) =>
      entriesWith(unit, each).every((owner) => owner === entry),
    );
    const assigned = entry.assignments.filter(({ to }) => to === unit.id);
    return [
      examples.length > 0 ? plural(examples.length, 'example') : [],
      assigned.length > 0 ? plural(assigned.length, 'assignment') : [],
    ].flat();
  }
  function toggle(entry: Entry, hasIt: boolean) {
    if (!hasIt) saveLexeme(widen(lexeme, [unit], [entry]), 'share a frame');
    else if (lossesOf(entry).length > 0) setLeaving(entry);
    else limit(entry);
  }
  return (
    <div className="row wrapping" role="group" aria-label="Lemmas of the frame">
      {lexeme.entries.map((entry) => {
        const hasIt = unit.copies.some((copy) => copy.entry === entry);
        return (
          <label key={entry.id} className="row">
            <input
              type="checkbox"
              checked={hasIt}
              disabled={hasIt && unit.copies.length === 1}
              onChange={() => toggle(entry, hasIt)}
            />
            {labelOf(entry)}
          </label>
        );
      })}
      {leaving && (
        <Confirm
          title={`Take the frame from ${labelOf(leaving)}?`}
          action="Take it"
          onConfirm={() => limit(leaving)}
          onClose={() => setLeaving(undefined)}
        >
          <p>That also deletes what it has only there: {lossesOf(leaving).join(' and ')}.</p>
        </Confirm>
      )}
    </div>
  );
}
