import { labelOf } from '../../lexicon/entry';
import type { Lexeme, Unit } from '../../lexicon/lexeme';
import { widen, withdraw } from '../../lexicon/unit-operations';
import { saveLexeme } from './actions';

/** Which of the lexeme's lemmas have the unit. It keeps at least one. */
export function UnitLemmas({ lexeme, unit }: { lexeme: Lexeme; unit: Unit }) {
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
              onChange={() =>
                hasIt
                  ? saveLexeme(withdraw(lexeme, unit.id, entry), 'limit a frame')
                  : saveLexeme(widen(lexeme, [unit], [entry]), 'share a frame')
              }
            />
            {labelOf(entry)}
          </label>
        );
      })}
    </div>
  );
}
