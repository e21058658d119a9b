import { useState } from 'react';
import type { UserLibrary } from '../../pipeline/library';
import type { Summary } from '../../storage/rows';
import type { PlacedProposal } from '../../workers/jobs/try-parser';
import { sidePool } from '../../workers/pools';
import { EmptyState } from '../components/EmptyState';
import { useLoaded } from '../components/useLoaded';
import { formatCount, plural } from '../format';
import { SentenceList } from '../sentences/SentenceList';
import { useRunContext } from '../stores/corpus';

interface Props {
  readonly grammar: string;
  readonly library: UserLibrary;
  readonly summary: Summary;
  readonly size: number;
  readonly onAccept: (proposal: PlacedProposal) => void;
}

/** The rules that would complete the most sentences of the sample. */
export function Proposals({ grammar, library, summary, size, onAccept }: Props) {
  const run = useRunContext(summary);
  const [open, setOpen] = useState<string>();
  const {
    value: proposals,
    error,
    isLoading,
  } = useLoaded(
    (signal: AbortSignal) =>
      sidePool.run(
        'proposeRules',
        [grammar, library, [...run.blocks.keys()], run.trees, size],
        signal,
      ),
    [grammar, library, run, size],
  );
  // A proposal holds the whole text, so one that was made for an older text must not be taken.
  if (isLoading || !proposals || error)
    return <EmptyState title={error ?? 'Looking for missing rules…'} />;
  if (proposals.length === 0)
    return <EmptyState title="No one rule would complete another sentence" />;
  const shown = proposals.find(({ text }) => text === open) ?? proposals[0]!;
  return (
    <>
      <p className="toolbar muted">
        Each rule would complete some partial parses, in a sample of up to{' '}
        {plural(size, 'sentence')}. It may still attach them wrongly.
      </p>
      <div className="trial-overview">
        <table className="rule-table">
          <thead>
            <tr>
              <th>Proposed rule</th>
              <th className="number">Completes</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {proposals.map((proposal) => (
              <tr key={proposal.text}>
                <td className="code">{proposal.text}</td>
                <td className="number">
                  <button
                    className="quiet"
                    aria-pressed={proposal === shown}
                    onClick={() => setOpen(proposal.text)}
                  >
                    {formatCount(proposal.completes.length)}
                  </button>
                </td>
                <td className="number">
                  <button className="quiet" onClick={() => onAccept(proposal)}>
                    Accept
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <h3 className="subheading clipped">Completed by {shown.text}</h3>
      <SentenceList key={shown.text} places={shown.completes} run={run} />
    </>
  );
}
