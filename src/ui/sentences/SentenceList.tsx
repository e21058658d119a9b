import { useVirtualizer } from '@tanstack/react-virtual';
import { Network } from 'lucide-react';
import { useCallback, useRef, useState, type ReactNode } from 'react';
import { FROM_FILE } from '../../corpus/tree';
import type { Occurrence } from '../../frames/observe';
import type { Place } from '../../storage/attestations';
import type { RunContext, SentenceView } from '../../workers/jobs/view-sentences';
import { viewPool } from '../../workers/pool';
import { EmptyState } from '../components/EmptyState';
import { IconButton } from '../components/IconButton';
import { useLoaded } from '../components/useLoaded';
import { MarkedSentence } from './MarkedSentence';
import { TreeDialog } from './TreeDialog';
import './sentences.css';

interface Props<Item> {
  /** Those that are occurrences have their verb and slots marked. A note is shown beneath. */
  readonly places: readonly Item[];
  readonly run: RunContext;
  readonly actions?: (item: Item, view: SentenceView) => ReactNode;
}

const PAGE = 10;

const occurrenceAt = (place: Place) =>
  'verb' in place ? (place as Place & Occurrence) : undefined;

/** Any number of sentences. Only those in view are fetched and drawn. */
export function SentenceList<Item extends Place & { readonly note?: string }>({
  places,
  run,
  actions,
}: Props<Item>) {
  const scroller = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<{ item: Item; view: SentenceView }>();
  const virtualizer = useVirtualizer({
    count: places.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 72,
    overscan: 3,
  });
  const rows = virtualizer.getVirtualItems();
  const from = Math.floor((rows[0]?.index ?? 0) / PAGE) * PAGE;
  const to = Math.ceil(((rows.at(-1)?.index ?? 0) + 1) / PAGE) * PAGE;
  const { value: views, error } = useLoaded(
    useCallback(async () => {
      const items = places.slice(from, to);
      const loaded = await viewPool.run('viewSentences', [items, run]);
      return new Map(items.map((item, i) => [item, loaded[i]!]));
    }, [places, from, to, run]),
  );

  if (error) return <EmptyState title={error} />;
  if (places.length === 0) return <EmptyState title="No sentences" />;
  return (
    <div ref={scroller} className="sentence-list" role="group" aria-label="Sentences" tabIndex={0}>
      <ul style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => {
          const item = places[index]!;
          const view = views?.get(item);
          if (!view) return null;
          return (
            <li
              key={index}
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ top: start }}
            >
              <MarkedSentence view={view} occurrence={occurrenceAt(item)} />
              <div className="row">
                <span className="grow muted source">{describe(view, item.note)}</span>
                {actions?.(item, view)}
                {view.tree && (
                  <IconButton
                    icon={Network}
                    label="Show the tree"
                    onClick={() => setOpened({ item, view })}
                  />
                )}
              </div>
            </li>
          );
        })}
      </ul>
      {opened && (
        <TreeDialog
          view={opened.view}
          occurrence={occurrenceAt(opened.item)}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}

function describe({ sentence, file, tree, rejectedBy }: SentenceView, note?: string): string {
  const fate = rejectedBy ? `rejected: ${rejectedBy}` : tree?.source !== FROM_FILE && 'parsed';
  return [sentence.id, ...(note ? [note] : [fate, file])].filter(Boolean).join(' · ');
}
