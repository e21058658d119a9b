import { MessageSquare, Plus } from 'lucide-react';
import { useDeferredValue, useEffect, useLayoutEffect, useMemo } from 'react';
import { storedId } from '../../lexicon/entries/distinct-ids';
import { headwordOf, newEntry, splitHeadword } from '../../lexicon/entries/entry';
import { lexemeOf } from '../../lexicon/entries/lexeme';
import { printNotation } from '../../lexicon/entries/notation';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { UndoButtons } from '../components/UndoButtons';
import { useSettled } from '../components/useSettled';
import { VirtualList } from '../components/VirtualList';
import { addFrame } from '../entry/actions';
import { EntryPane } from '../entry/EntryPane';
import { openFrame, useOpenFrame } from '../entry/open-frame';
import { Reference } from '../entry/Reference';
import { SortedContext, useSortedOf } from '../entry/sorted';
import { StatusBadge } from '../entry/StatusBadge';
import { formatCount } from '../format';
import { currentQuery, go, href, hrefWith, useQuery } from '../location';
import { focusOn, useKeptFocus } from '../focus';
import { useCommands } from '../stores/commands';
import { entriesOf, useEntriesOf } from '../stores/entries';
import { notify } from '../stores/notices';
import { useLanguage } from '../stores/preferences';
import { useWork } from '../stores/work';
import { useEvidence } from '../verbs/evidence';
import { useLearning } from '../verbs/judgements';
import { DictionaryTools } from './DictionaryTools';
import { Filters } from './Filters';
import { focusOnRows } from './place';
import { Progress } from './Progress';
import { filterRows, rowsInOrder, withSelected, type Row } from './rows';
import './dictionary.css';

/** Counts over all the frames wait for a pause in typing. */
const COUNT_DELAY_MS = 600;

export default function DictionaryScreen() {
  useKeptFocus();
  const query = useQuery();
  const { verb, row: selectedId, search = '', functor, form, status, author, attribute } = query;
  // Deferred, so that typing in the entry never waits for the whole list.
  const entries = useDeferredValue(useWork((state) => state.entries));
  const language = useLanguage();
  const all = useMemo(() => rowsInOrder(entries, language), [entries, language]);
  const passing = useMemo(
    () => filterRows(all, { search, functor, form, status, author, attribute }),
    [all, search, functor, form, status, author, attribute],
  );
  // VALLEX gives a unit the same id under each aspect partner, so the id alone is not enough.
  const selected = all.find(
    ({ id, entry }) => [id, entry.id].includes(selectedId ?? '') && entry.lemma === verb,
  );
  const rows = useMemo(() => withSelected(all, passing, selected), [all, passing, selected]);
  const counted = useSettled(all, COUNT_DELAY_MS);
  useOpenRow(selected, selected?.id ?? selectedId);
  useCommands([{ label: 'Move into the list', keys: 'l', run: focusOnRows }]);
  function select({ id, entry }: Row, by: 'key' | 'click') {
    go(hrefWith({ verb: entry.lemma, row: id }), { replace: by === 'key' });
  }

  const { value } = useEvidence(verb ?? '');
  const sorted = useSortedOf(verb ?? '', value?.verb === verb ? value?.evidence : undefined);

  return (
    <SortedContext value={sorted}>
      <div className="screen dictionary-screen">
        <Pane title="Dictionary">
          <div className="body stack">
            <Filters rows={counted} />
            <NewEntry headword={search} />
            <Progress rows={counted} />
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
                  Write entries on the <a href={href('/verbs')}>Verbs</a> screen, draft them all
                  from the corpus, or import a dictionary.
                </p>
              )}
            </EmptyState>
          ) : (
            <VirtualList
              label="Frames of the dictionary"
              items={rows}
              rowHeight={28}
              selected={selected ? rows.indexOf(selected) : -1}
              onSelect={select}
            >
              {(row) => <FrameRow row={row} />}
            </VirtualList>
          )}
          {verb !== undefined && <Reference key={verb} lemma={verb} />}
        </Pane>
        {verb === undefined ? (
          <Pane title="Entry" tools={<UndoButtons topic="entries" />}>
            <EmptyState title="Pick a frame">
              <p>
                To review, press <kbd>l</kbd> and go through the list with the arrows: <kbd>y</kbd>{' '}
                accepts, <kbd>r</kbd> returns, <kbd>t</kbd> comments.
              </p>
            </EmptyState>
          </Pane>
        ) : (
          <SelectedEntry lemma={verb} />
        )}
      </div>
    </SortedContext>
  );
}

/** The highlighted row is always the open frame, whichever was changed, since the keys act on that. */
function useOpenRow(row: Row | undefined, id: string | undefined): void {
  const entry = row?.entry.id;
  const lemma = row?.entry.lemma;
  // Before the next key, which is to act on the new row.
  useLayoutEffect(() => {
    const frames = entriesOf(lemma ?? '').find((each) => each.id === entry)?.frames ?? [];
    const shown = frames.find((frame) => storedId(frame.id) === id)?.id ?? id;
    if (useOpenFrame.getState().id !== shown) openFrame(shown);
  }, [lemma, entry, id]);
  useEffect(() => useOpenFrame.subscribe((open) => highlight(open.id)), []);
}

function highlight(id: string | undefined): void {
  const { verb = '', row } = currentQuery();
  const family = entriesOf(verb);
  const owners = family.filter(({ frames }) => frames.some((each) => each.id === id));
  if (id !== undefined && owners.length === 0) return;
  // With its last frame deleted, an entry is a row by itself.
  const emptied = family.find(({ lemma, frames }) => lemma === verb && frames.length === 0);
  const { lemma = verb } = owners.find((entry) => entry.lemma === verb) ?? owners[0] ?? {};
  const next = id === undefined ? emptied?.id : storedId(id);
  if (next !== row || lemma !== verb) go(hrefWith({ verb: lemma, row: next }), { replace: true });
}

/** The way in for a word that the corpus does not have as a verb. */
function NewEntry({ headword }: { headword: string }) {
  const { lemma, reflexive } = splitHeadword(headword.normalize(), useLanguage());
  const exists = useEntriesOf(lemma).some(
    (entry) => entry.lemma === lemma && entry.reflexive === reflexive,
  );
  function start() {
    if (!lemma) {
      focusOn(document.querySelector('.dictionary-screen [type=search]'));
      notify('info', 'Type its headword in the search field, then press New entry.');
      return;
    }
    go(hrefWith({ verb: lemma }));
    addFrame(lexemeOf([newEntry(lemma, { reflexive })]));
  }
  return (
    <button disabled={exists} onClick={start}>
      <Plus /> <span className="clipped">New entry {!exists && headword}</span>
    </button>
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
  useLearning();
  return <EntryPane key={lemma} lemma={lemma} />;
}
