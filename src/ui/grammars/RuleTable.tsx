import type { Span } from '../../ax/program';
import type { TriedPart } from '../../workers/jobs/try-grammar';
import { Switch } from '../components/Switch';
import { go, hrefWith, useQuery } from '../location';
import type { TrialResult } from './useTrial';
import { wordingOf } from './wording';

interface Props {
  readonly run: TrialResult;
  readonly show: string;
  readonly onSelect: (show: string) => void;
  readonly onShow: (span: Span) => void;
}

const VIEWS = {
  all: () => true,
  idle: ({ hits }: TriedPart) => hits.length === 0,
  against: ({ contradictions }: TriedPart) => contradictions.length > 0,
};

export function RuleTable({ run, show, onSelect, onShow }: Props) {
  const { parts } = run.trial;
  const wording = wordingOf(run.grammar);
  const { rules } = useQuery();
  const view = rules === 'idle' || rules === 'against' ? rules : 'all';
  const rows = [...parts.entries()].filter(([, part]) => VIEWS[view](part));
  if (view === 'against')
    rows.sort(([, a], [, b]) => b.contradictions.length - a.contradictions.length);
  const count = (id: string, label: string, { length }: readonly unknown[]) => (
    <button
      className="quiet"
      aria-label={`${length} ${label}`}
      aria-pressed={id === show}
      onClick={() => onSelect(id)}
    >
      {length}
    </button>
  );
  return (
    <>
      <Switch
        label="Which rules"
        value={view}
        options={[
          ['all', `All ${parts.length}`],
          ['idle', `Never ${wording.idle} ${parts.filter(VIEWS.idle).length}`],
          [
            'against',
            `Against the trees ${parts.filter(VIEWS.against).length}`,
            'Rules with applications that contradict a tree of the corpus',
          ],
        ]}
        onChange={(chosen) => go(hrefWith({ rules: chosen }), { replace: true })}
      />
      {view === 'idle' && !wording.isIdleSuspect && (
        <p className="muted">These still add their weights, but another always weighs more.</p>
      )}
      <table className="rule-table">
        <thead>
          <tr>
            <th>{wording.part}</th>
            <th className="number" title={`${wording.hit} this many`}>
              Sentences
            </th>
            <th className="number">Against the trees</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([index, { name, span, hits, contradictions }]) => (
            <tr key={index}>
              <td>
                <button
                  className="quiet rule-name"
                  title={`Show it in ${span.grammar}`}
                  onClick={() => onShow(span)}
                >
                  {name}
                </button>
              </td>
              <td className="number">{count(`hits:${index}`, `hits of ${name}`, hits)}</td>
              <td className="number">
                {contradictions.length > 0 &&
                  count(`against:${index}`, `contradictions of ${name}`, contradictions)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
