import { History, WandSparkles } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { asStored } from '../../lexicon/entries/distinct-ids';
import { headwordOf, newEntry, type Entry } from '../../lexicon/entries/entry';
import { lexemeOf, type Lexeme } from '../../lexicon/entries/lexeme';
import { entryBeside } from '../../lexicon/editing/operations';
import { ActionMenu } from '../components/ActionMenu';
import { EmptyState } from '../components/EmptyState';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { UndoButtons } from '../components/UndoButtons';
import { ExportDialog } from '../dictionary/ExportDialog';
import { currentQuery, go, hrefWith } from '../location';
import { useCommands } from '../stores/commands';
import { useEntriesOf, useLexemesOf } from '../stores/entries';
import { notifyFailure } from '../stores/notices';
import { useLanguage } from '../stores/preferences';
import { useWork } from '../stores/work';
import { addFrame, draftEntries, saveEntries, withStatus } from './actions';
import { EntryEditor } from './EntryEditor';
import { FilterHint } from './FilterHint';
import { HistoryDialog } from './HistoryDialog';
import { Meter } from './Meter';
import { showFrame, useOpenFrame } from './open-frame';
import { useSorted } from './sorted';
import './entry.css';

export function EntryPane({ lemma }: { lemma: string }) {
  const { evidence, coverage } = useSorted();
  const entries = useEntriesOf(lemma);
  const lexemes = useLexemesOf(lemma);
  const stored = useMemo(() => entries.map(asStored), [entries]);
  useFollowing(lemma, entries);
  const [dialog, setDialog] = useState<'export' | 'history'>();
  const close = () => setDialog(undefined);
  const draft = () =>
    void draftEntries(lemma).catch((error: unknown) => notifyFailure(lemma, error));
  useCommands([
    ...(evidence ? [{ label: 'Draft the entry from the corpus', keys: 'd', run: draft }] : []),
    { label: 'Add a blank frame', keys: 'f', run: () => addBlankFrame(lemma, lexemes) },
    { label: 'Open the next frame of the entry', keys: 'j', run: () => openNeighbour(lexemes, 1) },
    {
      label: 'Open the previous frame of the entry',
      keys: 'k',
      run: () => openNeighbour(lexemes, -1),
    },
    {
      label: 'Confirm all drafts of this verb',
      keys: 'Shift+C',
      run: () => confirmAll(lemma, entries),
    },
    { label: 'Show the history of the entry', run: () => setDialog('history') },
    { label: 'Export the entry', run: () => setDialog('export') },
  ]);
  return (
    <Pane
      title="Entry"
      tools={
        <>
          <UndoButtons topic="entries" />
          <IconButton
            icon={History}
            label="History"
            disabled={entries.length === 0}
            onClick={() => setDialog('history')}
          />
          <IconButton
            icon={WandSparkles}
            label="Draft more frames (d)"
            disabled={!evidence}
            onClick={draft}
          />
          <button disabled={entries.length === 0} onClick={() => setDialog('export')}>
            Export
          </button>
        </>
      }
    >
      {coverage && <Meter lemma={lemma} coverage={coverage} />}
      <div className="body stack entries">
        {lexemes.map((lexeme, i) => (
          <EntryEditor
            key={(lexeme.entries.find((entry) => entry.lemma === lemma) ?? lexeme.entries[0]!).id}
            lexeme={lexeme}
            isFirst={i === 0}
          />
        ))}
        {entries.length > 0 ? (
          <AnotherEntry lemma={lemma} entries={entries} />
        ) : (
          <EmptyState title={`No entry for ${lemma} yet`}>
            <p>Let Ramec draft one, or pick a frame in the hierarchy and add it.</p>
            <button className="primary" disabled={!evidence} onClick={draft}>
              <WandSparkles /> Draft the entry
            </button>
            <button onClick={() => addBlankFrame(lemma, lexemes)}>Start from nothing</button>
            {evidence && <FilterHint />}
          </EmptyState>
        )}
      </div>
      {dialog === 'export' && (
        <ExportDialog part={{ name: lemma, label: 'This verb', entries: stored }} onClose={close} />
      )}
      {dialog === 'history' && <HistoryDialog lemma={lemma} entries={stored} onClose={close} />}
    </Pane>
  );
}

/** When the verb's only entry gets another lemma, as by an undo, the page goes with it. */
function useFollowing(lemma: string, entries: readonly Entry[]): void {
  const last = useRef(entries);
  useEffect(() => {
    const moved = entries.length === 0 && useWork.getState().entries.get(last.current[0]?.id ?? '');
    last.current = entries;
    if (moved && currentQuery().verb === lemma)
      go(hrefWith({ verb: moved.lemma }), { replace: true });
  }, [lemma, entries]);
}

function AnotherEntry({ lemma, entries }: { lemma: string; entries: readonly Entry[] }) {
  const actions = [...useLanguage().reflexives, ''].map((reflexive) => {
    const entry = entryBeside(
      entries.filter((each) => each.lemma === lemma),
      lemma,
      reflexive,
    );
    const label = headwordOf(entry) + (entry.homograph ? `, homograph ${entry.homograph}` : '');
    return { label, run: () => addFrame(lexemeOf([entry])) };
  });
  return (
    <div className="row">
      <ActionMenu label="Reflexive or homograph" actions={actions} />
    </div>
  );
}

/** Beside the open frame, or else in the first entry. */
function addBlankFrame(lemma: string, lexemes: readonly Lexeme[]): void {
  const open = lexemes.find(({ units }) =>
    units.some(({ id }) => id === useOpenFrame.getState().id),
  );
  addFrame(open ?? lexemes[0] ?? lexemeOf([newEntry(lemma)]));
}

function openNeighbour(lexemes: readonly Lexeme[], by: 1 | -1): void {
  const ids = lexemes.flatMap(({ units }) => units.map(({ id }) => id));
  const at = ids.indexOf(useOpenFrame.getState().id ?? '');
  showFrame(ids.at(at < 0 ? Math.min(by, 0) : (at + by) % ids.length));
}

function confirmAll(lemma: string, entries: readonly Entry[]): void {
  const confirmed = entries.map((entry) => ({
    ...entry,
    frames: entry.frames.map((f) => (f.status === 'draft' ? withStatus(f, 'written') : f)),
  }));
  saveEntries(confirmed, `confirm the drafts of ${lemma}`);
}
