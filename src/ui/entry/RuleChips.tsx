import { X } from 'lucide-react';
import type { Lexeme, Unit } from '../../lexicon/entries/lexeme';
import { describeRule, withRules } from '../../lexicon/entries/rules';
import { changeUnit } from '../../lexicon/editing/unit-operations';
import { Term } from '../components/Term';
import { saveLexeme } from './actions';

export function RuleChips({ lexeme, unit }: { lexeme: Lexeme; unit: Unit }) {
  const { rules = [] } = unit.frame;
  if (rules.length === 0) return null;
  function drop(rule: string) {
    const others = rules.filter((each) => each !== rule);
    saveLexeme(
      changeUnit(lexeme, unit.id, (frame) => withRules(frame, others)),
      'drop a rule',
    );
  }
  return (
    <div className="row wrapping small">
      <span className="muted">
        <Term of="rule">Takes</Term>
      </span>
      {rules.map((rule) => (
        <button
          key={rule}
          aria-label={`Drop the rule for ${describeRule(rule)}`}
          onClick={() => drop(rule)}
        >
          {describeRule(rule)} <X />
        </button>
      ))}
    </div>
  );
}
