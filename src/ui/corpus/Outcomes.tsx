import { ArrowRight } from 'lucide-react';
import { sum } from '../../common/collections';
import { BY_A_REVIEWER, FOR_LACK_OF_PARSER, type Outcome } from '../../pipeline/resolve';
import { placesIn } from '../../pipeline/attestations';
import type { Summary } from '../../storage/rows';
import { viewPool } from '../../workers/pools';
import { EmptyState } from '../components/EmptyState';
import { FunnelChart, type FunnelRow } from '../components/FunnelChart';
import { Pane } from '../components/Pane';
import { useLoaded } from '../components/useLoaded';
import { formatCount, plural } from '../format';
import { describeOutcome } from '../glossary';
import { go, href, hrefWith, placeQuery, useQuery } from '../location';
import { TableNote } from '../reports/TableNote';
import { SentenceList } from '../sentences/SentenceList';
import { useRunContext } from '../stores/corpus';

/** Nobody scrolls through more, and a longer list would hold up the page. Search finds the rest. */
const MOST_LISTED = 50_000;

function rowsOf(funnel: Summary['funnel']): (FunnelRow & { id: Outcome | 'all' })[] {
  const row = (id: Outcome, kind: FunnelRow['kind']) => ({
    id,
    label: describeOutcome(id),
    count: funnel.get(id) ?? 0,
    kind,
  });
  const kept = [
    'parsed',
    'ownTree',
    ...(funnel.has('reviewed') ? (['reviewed'] as const) : []),
  ] as const;
  return [
    {
      id: 'all',
      label: 'All sentences',
      count: sum(funnel.values()),
      kind: 'total',
    },
    ...[...funnel.keys()]
      .filter((id) => id.startsWith('rejected:'))
      .map((id) => row(id, 'rejected')),
    ...kept.map((id) => row(id, 'kept')),
  ];
}

/** What became of the corpus's sentences, and the sentences behind the chosen bar. */
export default function Outcomes({ summary }: { summary: Summary }) {
  const query = useQuery();
  const rows = rowsOf(summary.funnel);
  const { id, label, count, kind } = rows.find((row) => row.id === query.outcome) ?? rows[0]!;
  const run = useRunContext(summary);
  const { value: places, error } = useLoaded(
    async () => placesIn(await viewPool.run('indexesWithOutcome', [id, run, MOST_LISTED])),
    [id, run],
  );
  return (
    <div className="screen outcomes">
      <Pane
        title="Funnel"
        tools={
          <a className="button primary" href={href('/verbs')}>
            {plural(summary.verbs.length, 'verb')} <ArrowRight />
          </a>
        }
      >
        <TableNote>
          Of a frame table, only the example sentences are here. What its filter left out is not
          known.
        </TableNote>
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
            <span className="muted">
              {count > MOST_LISTED && `the first ${formatCount(MOST_LISTED)} of `}
              {formatCount(count)}
            </span>
          </>
        }
      >
        {error && <EmptyState title={error} />}
        {places && !error && (
          <SentenceList
            key={id}
            places={places}
            run={run}
            actions={(place, { outcome }) =>
              outcome.startsWith('rejected:') &&
              ![BY_A_REVIEWER, FOR_LACK_OF_PARSER].some((cause) => outcome.endsWith(cause)) && (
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
