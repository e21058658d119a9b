import { Plus, Redo2, Undo2 } from 'lucide-react';
import { writeJson } from '../../formats/dictionary/json';
import { writeTsv } from '../../formats/dictionary/tsv';
import { newEntry, type Entry } from '../../lexicon/entry';
import { ActionMenu } from '../components/ActionMenu';
import { EmptyState } from '../components/EmptyState';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { download } from '../download';
import { step, useWork } from '../stores/work';
import { addFrame, useEntriesOf } from './actions';
import { EntryEditor } from './EntryEditor';
import './entry.css';

const WRITERS = { json: writeJson, tsv: writeTsv };

export function EntryPane({ lemma }: { lemma: string }) {
  const entries = useEntriesOf(lemma);
  const isDictionaryEmpty = useWork((state) => state.entries.size === 0);
  const exportsOf = (name: string, label: string, chosen: () => readonly Entry[]) =>
    Object.entries(WRITERS).map(([format, write]) => ({
      label: `${label} as ${format}`,
      run: () => download(`${name}.${format}`, write(chosen())),
    }));
  const startEntry = () =>
    addFrame(newEntry(lemma), { slots: [{ functor: 'ACT', type: 'obl', forms: ['1'] }] });
  return (
    <Pane
      title="Entry"
      tools={
        <>
          <IconButton icon={Undo2} label="Undo" onClick={() => step('entries', 'undo')} />
          <IconButton icon={Redo2} label="Redo" onClick={() => step('entries', 'redo')} />
          <ActionMenu
            label="Export"
            disabled={isDictionaryEmpty}
            actions={[
              ...(entries.length > 0 ? exportsOf(lemma, 'This entry', () => entries) : []),
              ...exportsOf('dictionary', 'The dictionary', () => [
                ...useWork.getState().entries.values(),
              ]),
            ]}
          />
        </>
      }
    >
      {entries.length === 0 ? (
        <EmptyState title={`No entry for ${lemma} yet`}>
          <p>Pick a frame in the hierarchy, read its examples, and add it to the entry.</p>
          <button onClick={startEntry}>Start from nothing</button>
        </EmptyState>
      ) : (
        <div className="body stack entries">
          {entries.map((entry) => (
            <EntryEditor key={entry.id} entry={entry} />
          ))}
          <button className="quiet" onClick={startEntry}>
            <Plus /> Homograph or reflexive
          </button>
        </div>
      )}
    </Pane>
  );
}
