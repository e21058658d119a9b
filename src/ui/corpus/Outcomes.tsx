import { ArrowRight } from 'lucide-react';
import { useCallback } from 'react';
import type { Funnel, Summary } from '../../storage/results';
import type { Outcome } from '../../workers/jobs/view-sentences';
import { viewPool } from '../../workers/pool';
import { EmptyState } from '../components/EmptyState';
import { FunnelChart, type FunnelRow } from '../components/FunnelChart';
import { Pane } from '../components/Pane';
import { useLoaded } from '../components/useLoaded';
import { formatCount, plural } from '../format';
import { go, href, hrefWith, placeQuery, useQuery } from '../location';
import { SentenceList } from '../sentences/SentenceList';
import { useRunContext } from '../stores/corpus';

function rowsOf({ ownTree, parsed, rejected }: Funnel): (FunnelRow & { id: Outcome })[] {
  const total = rejected.reduce((sum, [, count]) => sum + count, ownTree + parsed);
  return [
    { id: 'all', label: 'All sentences', count: total, kind: 'total' },
    ...rejected.map(([name, count]) => ({
      id: `rejected:${name}` as const,
      label: name,
      count,
      kind: 'rejected' as const,
    })),
    { id: 'parsed', label: 'Kept and parsed', count: parsed, kind: 'kept' },
    { id: 'ownTree', label: 'Kept with their own tree', count: ownTree, kind: 'kept' },
  ];
}

/** What became of the corpus's sentences, and the sentences behind the chosen bar. */
export default function Outcomes({ summary }: { summary: Summary }) {
  const query = useQuery();
  const rows = rowsOf(summary.funnel);
  const { id, label, count, kind } = rows.find((row) => row.id === query.outcome) ?? rows[0]!;
  const run = useRunContext(summary);
  const { value: places, error } = useLoaded(
    useCallback(() => viewPool.run('placesWithOutcome', [id, run]), [id, run]),
  );
  const verbs = summary.verbs.filter(({ active }) => active > 0).length;
  return (
    <div className="screen outcomes">
      <Pane
        title="Funnel"
        tools={
          <a className="button primary" href={href('/verbs')}>
            {plural(verbs, 'verb')} <ArrowRight />
          </a>
        }
      >
        <div className="body">
          <FunnelChart
            rows={rows}
            total={rows[0]!.count}
            selected={id}
            onSelect={(outcome) => go(hrefWith({ outcome }))}
          />
        </div>
      </Pane>
      <Pane
        title={
          <>
            <span className="clipped">{kind === 'rejected' ? `Rejected: ${label}` : label}</span>
            <span className="muted">{formatCount(count)}</span>
          </>
        }
      >
        {error && <EmptyState title={error} />}
        {places && !error && (
          <SentenceList
            key={id}
            places={places}
            run={run}
            actions={(place, { rejectedBy }) =>
              rejectedBy && (
                <a
                  className="button quiet"
                  href={href('/grammars', {
                    name: run.trees.filter,
                    tab: 'trace',
                    ...placeQuery(place),
                  })}
                >
                  Why?
                </a>
              )
            }
          />
        )}
      </Pane>
    </div>
  );
}
