import { useMemo } from 'react';
import type { Outcome } from '../../pipeline/resolve';
import type { Place } from '../../pipeline/attestations';
import type { Summary } from '../../storage/rows';
import { sidePool, viewPool } from '../../workers/pools';
import { nameOfSystem } from '../../workers/systems';
import { EmptyState } from '../components/EmptyState';
import { useLoaded } from '../components/useLoaded';
import { go, hrefWith, placeQuery, useQuery } from '../location';
import { useHitChoice } from '../search/hit-choice';
import { useCommands } from '../stores/commands';
import { useUserLibrary } from '../stores/recipe';
import { Queue } from './Queue';
import { SentenceReview } from './SentenceReview';
import { useStableRun } from './useStableRun';

export function ReviewView({ summary }: { summary: Summary }) {
  const query = useQuery();
  const { verb, frame, file, outcome, status, doubt, shown } = query;
  const hits = useHitChoice();
  const run = useStableRun(summary);
  const library = useUserLibrary([shown, query.against].some((id) => id?.includes('.government')));
  const queue = useLoaded(
    (signal) => {
      const criteria = {
        verb,
        frame,
        file,
        hits,
        outcome: outcome as Outcome | undefined,
        status,
        doubt,
      };
      // Only parsing and searching take long enough to be worth ending a worker for.
      const stop = hits || doubt === 'parsers' || doubt === 'confidence' ? signal : undefined;
      return sidePool.run('reviewQueue', [criteria, run, library], stop);
    },
    [verb, frame, file, hits, outcome, status, doubt, run, library],
  );

  const items = queue.value ?? [];
  const isAsked = query.block !== undefined && run.blocks.has(query.block);
  const { block, index } = isAsked
    ? { block: query.block, index: Number(query.index) }
    : (items[0] ?? {});
  const positionOf = (place: Partial<Place>) =>
    items.findIndex((item) => item.block === place.block && item.index === place.index);
  const position = positionOf({ block, index });
  const open = (place: Place | undefined, replace = true) => {
    if (place)
      go(hrefWith({ ...placeQuery(place), shown: undefined, marked: undefined }), { replace });
  };
  useCommands([
    { label: 'Next sentence', keys: 'j', run: () => open(items[position + 1]) },
    { label: 'Previous sentence', keys: 'k', run: () => open(items[position - 1]) },
  ]);

  const against = query.against ?? items[position]?.against;
  const parsers = [shown, against]
    .flatMap((id) => (id?.startsWith('parser:') ? nameOfSystem(id).replace(/#.*/, '') : []))
    .join('\n');
  const { value: trees, error } = useLoaded(async () => {
    if (block === undefined || index === undefined) return undefined;
    return viewPool.run('treesOfSentence', [
      { block, index },
      run,
      library,
      parsers.split('\n').filter(Boolean),
    ]);
  }, [block, index, run, library, parsers]);
  const item = trees && items[positionOf(trees)];
  const pointers = useMemo(
    () => ({
      marked: query.marked ? query.marked.split(',').map(Number) : (item?.marked ?? []),
      against: query.against ?? item?.against,
    }),
    [query.marked, query.against, item],
  );

  return (
    <div className="screen trees-screen">
      <Queue summary={summary} queue={queue} position={position} onOpen={open} />
      {trees && !error ? (
        <SentenceReview
          key={`${trees.block} ${trees.index}`}
          {...trees}
          summary={summary}
          pointers={pointers}
          // From the one that was judged, which under fast keys is not yet the one asked for.
          onDone={() => open(items[positionOf(trees) + 1])}
        />
      ) : (
        <EmptyState
          title={
            error ?? (queue.isLoading || items.length > 0 ? 'Loading…' : 'No sentence matches')
          }
        />
      )}
    </div>
  );
}
