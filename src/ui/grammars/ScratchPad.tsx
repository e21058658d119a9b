import { useState } from 'react';
import type { UserLibrary } from '../../pipeline/library';
import type { Evaluated } from '../../workers/jobs/edit-grammar';
import { viewPool } from '../../workers/pools';
import { FeatureMatrix } from '../components/FeatureMatrix';
import { Switch } from '../components/Switch';
import { useLoaded } from '../components/useLoaded';
import { useSettled } from '../components/useSettled';

export function ScratchPad({ grammar, library }: { grammar: string; library: UserLibrary }) {
  const [texts, setTexts] = useState<readonly [string, string]>([
    '`má`',
    '[cat-pron, agr-[num-pl]]',
  ]);
  const [operation, setOperation] = useState<'unify' | 'merge'>('unify');
  const settled = useSettled(texts, 200);
  const { value, error } = useLoaded(
    () => viewPool.run('evaluatePair', [grammar, library, settled, operation]),
    [grammar, library, settled, operation],
  );
  const result = error ? { error } : value?.[2];
  return (
    <div className="body stack scratch-pad">
      <div className="operands">
        {(['First structure', 'Second structure'] as const).map((label, i) => (
          <div key={label} className="stack">
            <label className="field">
              <span>{label}</span>
              <textarea
                className="code"
                rows={3}
                spellCheck={false}
                value={texts[i]}
                onChange={({ target }) =>
                  setTexts(i === 0 ? [target.value, texts[1]] : [texts[0], target.value])
                }
              />
            </label>
            <div
              className="operand"
              tabIndex={0}
              role="group"
              aria-label={i === 0 ? 'The first, drawn' : 'The second, drawn'}
            >
              <Value of={value?.[i]} />
            </div>
          </div>
        ))}
      </div>
      <Switch
        label="Operation"
        value={operation}
        options={[
          ['unify', 'Unify', 'What both say together'],
          ['merge', 'Merge', 'Whatever either of them accepts'],
        ]}
        onChange={setOperation}
      />
      <div className="stack" role="status" aria-label="Result">
        <Value of={result} />
        {result && 'text' in result && <code className="muted">{result.text}</code>}
      </div>
    </div>
  );
}

function Value({ of }: { of: Evaluated | undefined }) {
  if (!of) return null;
  return 'error' in of ? (
    <p className="error">{of.error}</p>
  ) : (
    <FeatureMatrix structure={of.structure} />
  );
}
