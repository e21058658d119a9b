import { useVirtualizer } from '@tanstack/react-virtual';
import { Network } from 'lucide-react';
import {
  useDeferredValue,
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { keyOfFrame } from '../../frames/frame';
import type { Occurrence } from '../../frames/observe';
import type { Place } from '../../pipeline/attestations';
import type { RunContext, SentenceView } from '../../workers/jobs/view-sentences';
import { viewPool } from '../../workers/pools';
import { EmptyState } from '../components/EmptyState';
import { pagesInView } from '../components/pages-in-view';
import { useLoaded } from '../components/useLoaded';
import { indexAfterKey } from '../components/VirtualList';
import { href, placeQuery, type Query } from '../location';
import { MarkedSentence } from './MarkedSentence';
import './sentences.css';

interface Props<Item> {
  /** Those that are occurrences have their verb and slots marked. A note is shown beneath. */
  readonly places: readonly Item[];
  /** How many occurrences they stand for, if they may be a sample. */
  readonly total?: number;
  readonly run: RunContext;
  /** For the Trees screen, such as which tree to compare with. */
  readonly treeQuery?: Query;
  readonly actions?: (item: Item, view: SentenceView) => ReactNode;
  /** For a caller whose keys act on the sentence that the arrows are on. */
  readonly cursor?: readonly [current: Item | undefined, moveTo: (item: Item) => void];
  readonly ref?: RefObject<HTMLDivElement | null>;
}

const PAGE = 10;

const occurrenceAt = (place: Place) =>
  'verb' in place ? (place as Place & Occurrence) : undefined;

/** Any number of sentences. Only those in view are fetched and drawn. */
export function SentenceList<Item extends Place & { readonly note?: string }>({
  places,
  total = 0,
  run,
  treeQuery,
  actions,
  cursor,
  ref,
}: Props<Item>) {
  const id = useId();
  const ownScroller = useRef<HTMLDivElement>(null);
  const scroller = ref ?? ownScroller;
  const ownCursor = useState<Item>();
  const [current, moveTo] = cursor ?? ownCursor;
  const at = current ? places.indexOf(current) : -1;
  const virtualizer = useVirtualizer({
    count: places.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 72,
    overscan: 3,
  });
  const rows = virtualizer.getVirtualItems();
  const { from, to } = pagesInView(rows, PAGE);
  const { value: latest, error } = useLoaded(async () => {
    const items = places.slice(from, to);
    const loaded = await viewPool.run('viewSentences', [items, run]);
    return new Map(items.map((item, i) => [item, loaded[i]!]));
  }, [places, from, to, run]);
  // Drawn in slices: with the workers on every core, a screenful at once can take 100 ms.
  const views = useDeferredValue(latest);
  useEffect(() => {
    if (at >= 0) virtualizer.scrollToIndex(at);
  }, [virtualizer, at]);

  function onKeyDown(event: KeyboardEvent) {
    const index = indexAfterKey(event.key, at, places.length);
    if (index === undefined) return;
    event.preventDefault();
    scroller.current?.focus();
    moveTo(places[index]!);
  }

  if (error) return <EmptyState title={error} />;
  if (places.length === 0) {
    return (
      <EmptyState title="No sentences">
        {total > 0 && (
          <p>
            The frame table has no examples of these. Make it with <code>--examples 5</code>.
          </p>
        )}
      </EmptyState>
    );
  }
  return (
    <div
      ref={scroller}
      className="sentence-list"
      role="group"
      aria-label="Sentences"
      aria-activedescendant={
        current && views?.has(current) && rows.some(({ index }) => index === at)
          ? `${id}-${at}`
          : undefined
      }
      tabIndex={0}
      data-keeps-place
      onKeyDown={onKeyDown}
    >
      <ul style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => {
          const item = places[index]!;
          const view = views?.get(item);
          if (!view) return null;
          const source = describe(view, item.note);
          return (
            <li
              key={index}
              id={`${id}-${index}`}
              data-index={index}
              aria-current={index === at || undefined}
              onPointerDown={() => moveTo(item)}
              onFocus={() => moveTo(item)}
              ref={virtualizer.measureElement}
              style={{ top: start }}
            >
              <MarkedSentence view={view} occurrence={occurrenceAt(item)} />
              <div className="row">
                <span className="grow muted source" title={source}>
                  {source}
                </span>
                {actions?.(item, view)}
                <a
                  className="button icon-button"
                  aria-label="Show the tree"
                  title="Show the tree"
                  href={treeHref(item, treeQuery)}
                >
                  <Network />
                </a>
              </div>
            </li>
          );
        })}
      </ul>
    </div>
  );
}

/** The tree opens in a queue of its like, with the way back. */
function treeHref(place: Place, more: Query | undefined): string {
  const occurrence = occurrenceAt(place);
  const like = occurrence && { verb: occurrence.verb, frame: keyOfFrame(occurrence.frame) };
  return href('/trees', { ...like, ...placeQuery(place), ...more, back: location.hash });
}

function describe({ sentence, file, outcome }: SentenceView, note?: string): string {
  const fate = outcome !== 'ownTree' && outcome.replace(':', ': ');
  const source = sentence.comments
    .map((line) => /^#?\s*source\s*=\s*(.+)/.exec(line)?.[1])
    .find(Boolean);
  return [sentence.id, source, ...(note ? [note] : [fate, file])].filter(Boolean).join(' · ');
}
