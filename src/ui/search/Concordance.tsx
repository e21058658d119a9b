import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import type { Found, SortedSearch } from '../../workers/jobs/search-corpus';
import { questionPool } from '../../workers/pools';
import { pagesInView } from '../components/pages-in-view';
import { useLoaded } from '../components/useLoaded';
import { href, placeQuery } from '../location';
import { useCorpusText } from '../stores/preferences';

const LINE_HEIGHT = 27;
const PAGE = 50;

/** Any number of hits, aligned in their context. Only those in view are fetched and drawn. */
export function Concordance({ search, found }: { search: SortedSearch; found: Found }) {
  const scroller = useRef<HTMLDivElement>(null);
  const corpusText = useCorpusText();
  const virtualizer = useVirtualizer({
    count: found.hits,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 5,
  });
  const rows = virtualizer.getVirtualItems();
  const { from, to } = pagesInView(rows, PAGE);
  const { value: page } = useLoaded(
    async (signal: AbortSignal) => ({
      from,
      found,
      lines: await questionPool.runUnlessSuperseded('concordanceLines', [search, from, to], signal),
    }),
    [search, found, from, to],
  );
  return (
    <div ref={scroller} className="concordance" role="group" aria-label="Concordance" tabIndex={0}>
      <ul style={{ height: virtualizer.getTotalSize() }} {...corpusText}>
        {rows.map(({ index, start }) => {
          const line = page?.lines[index - page.from] ?? found.firstLines[index];
          if (!line) return null;
          const { left, match, right, id, file, words } = line;
          return (
            <li key={index} style={{ top: start, height: LINE_HEIGHT }}>
              <a
                className="serif"
                href={href('/trees', {
                  ...placeQuery(line),
                  marked: words.join(),
                  back: location.hash,
                })}
                title={`${left} ${match.map(({ text }) => text).join('')}${right}\n${id} · ${file}`}
              >
                <span className="left">{left}</span>
                <span className="clipped">
                  {match.map(({ text, isMarked }, i) =>
                    isMarked ? <mark key={i}>{text}</mark> : text,
                  )}
                  {right}
                </span>
              </a>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
