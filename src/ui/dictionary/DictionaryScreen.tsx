import { MessageSquare } from 'lucide-react';
import { useDeferredValue, useEffect, useMemo } from 'react';
import { headwordOf } from '../../lexicon/entry';
import { printNotation } from '../../lexicon/notation';
import { compareEntries } from '../../lexicon/order';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { UndoButtons } from '../components/UndoButtons';
import { VirtualList } from '../components/VirtualList';
import { openFrame } from '../entry/actions';
import { EntryPane } from '../entry/EntryPane';
import { StatusBadge } from '../entry/StatusBadge';
import { formatCount } from '../format';
import { go, href, hrefWith, useQuery } from '../location';
import { useEntriesOf } from '../stores/entries';
import { useWork } from '../stores/work';
import { useCoverage, useEvidence } from '../verbs/evidence';
import { DictionaryTools } from './DictionaryTools';
import { Filters } from './Filters';
import { Progress } from './Progress';
import { filterRows, rowsOf, type Row } from './rows';
import './dictionary.css';

export default function DictionaryScreen() {
  const query = useQuery();
  const { verb, row: selectedId, search, functor, form, status, author } = query;
  // Deferred, so that typing in the entry never waits for the whole list.
  const entries = useDeferredValue(useWork((state) => state.entries));
  const all = useMemo(() => [...entries.values()].sort(compareEntries).flatMap(rowsOf), [entries]);
  const rows = useMemo(
    () => filterRows(all, { search, functor, form, status, author }),
    [all, search, functor, form, status, author],
  );
  useEffect(() => openFrame(selectedId), [selectedId]);
  const select = ({ id, entry }: Row, by: 'key' | 'click') =>
    go(hrefWith({ verb: entry.lemma, row: id }), { replace: by === 'key' });

  return (
    <div className="screen dictionary-screen">
      <Pane title="Dictionary">
        <div className="body stack">
          <Filters rows={all} />
          <Progress rows={all} />
        </div>
      </Pane>
      <Pane
        title={
          <>
            Frames <span className="muted">{formatCount(rows.length)}</span>
          </>
        }
        tools={<DictionaryTools shown={rows} isFiltered={rows.length < all.length} />}
      >
        {rows.length === 0 ? (
          <EmptyState
            title={all.length > 0 ? 'No frame matches the filters' : 'The dictionary is empty'}
          >
            {all.length === 0 && (
              <p>
                Write entries on the <a href={href('/verbs')}>Verbs</a> screen, draft them all from
                the corpus, or import a dictionary.
              </p>
            )}
          </EmptyState>
        ) : (
          <VirtualList
            label="Frames of the dictionary"
            items={rows}
            rowHeight={28}
            selected={rows.findIndex(({ id }) => id === selectedId)}
            onSelect={select}
          >
            {(row) => <FrameRow row={row} />}
          </VirtualList>
        )}
      </Pane>
      {verb === undefined ? (
        <Pane title="Entry" tools={<UndoButtons topic="entries" />}>
          <EmptyState title="Pick a frame">
            <p>
              To review, go through the list with the arrows: <kbd>y</kbd> accepts, <kbd>r</kbd>{' '}
              returns, <kbd>t</kbd> comments.
            </p>
          </EmptyState>
        </Pane>
      ) : (
        <SelectedEntry lemma={verb} />
      )}
    </div>
  );
}

function FrameRow({ row: { entry, frame, number } }: { row: Row }) {
  return (
    <>
      <span className="row-headword clipped">
        {headwordOf(entry)}
        {entry.homograph > 0 && <sub>{entry.homograph}</sub>}{' '}
        <span className="muted">{frame && number}</span>
      </span>
      <span className="grow clipped">
        {frame && printNotation(frame)} <i className="muted">{frame ? frame.gloss : 'no frames'}</i>
      </span>
      {Boolean(frame?.comments.length) && (
        <MessageSquare className="muted" role="img" aria-label="has comments" />
      )}
      <span className="muted clipped row-author">{frame?.author}</span>
      {frame && <StatusBadge status={frame.status} />}
    </>
  );
}

function SelectedEntry({ lemma }: { lemma: string }) {
  const { value } = useEvidence(lemma);
  const evidence = value?.verb === lemma ? value.evidence : undefined;
  const coverage = useCoverage(useEntriesOf(lemma), evidence);
  return <EntryPane key={lemma} lemma={lemma} evidence={evidence} coverage={coverage} />;
}
