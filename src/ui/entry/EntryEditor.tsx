import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { ASPECTS, headwordOf, PARTS_OF_SPEECH, REFLEXIVES, type Entry } from '../../lexicon/entry';
import { Choice } from '../components/Choice';
import { IconButton } from '../components/IconButton';
import { ListInput } from '../components/ListInput';
import { addFrame, deleteEntry, saveEntry } from './actions';
import { FrameCard } from './FrameCard';

export function EntryEditor({ entry }: { entry: Entry }) {
  const [isEditing, setIsEditing] = useState(false);
  const headword = headwordOf(entry);
  const { homograph, aspect, partners } = entry;
  return (
    <article className="stack" aria-label={`Entry ${headword}`}>
      <header className="row">
        <h3 className="headword">
          {headword}
          {homograph > 0 && <sub>{homograph}</sub>}
        </h3>
        <span className="grow clipped muted">
          {[aspect, ...partners].filter(Boolean).join(' · ')}
        </span>
        <IconButton
          icon={Pencil}
          label={`Edit the headword ${headword}`}
          aria-expanded={isEditing}
          onClick={() => setIsEditing(!isEditing)}
        />
        <IconButton
          icon={Trash2}
          label={`Delete the entry ${headword}`}
          onClick={() => deleteEntry(entry)}
        />
      </header>
      {isEditing && <HeadwordFields entry={entry} />}
      {entry.frames.map((frame, i) => (
        <FrameCard key={frame.id} entry={entry} frame={frame} number={i + 1} />
      ))}
      <button
        className="quiet"
        onClick={() => addFrame(entry, { slots: [{ functor: 'ACT', type: 'obl', forms: ['1'] }] })}
      >
        <Plus /> Frame
      </button>
    </article>
  );
}

function HeadwordFields({ entry }: { entry: Entry }) {
  const change = (fields: Partial<Entry>, isTyping = false) =>
    saveEntry({ ...entry, ...fields }, 'edit the headword', isTyping);
  return (
    <div className="headword-fields">
      <label className="field">
        <span>Word class</span>
        <Choice
          value={entry.partOfSpeech}
          options={PARTS_OF_SPEECH}
          onChange={(partOfSpeech) => change({ partOfSpeech })}
        />
      </label>
      <label className="field">
        <span>Reflexive</span>
        <Choice
          value={entry.reflexive}
          options={REFLEXIVES}
          onChange={(reflexive) => change({ reflexive })}
        />
      </label>
      <label className="field">
        <span>Homograph</span>
        <input
          inputMode="numeric"
          value={entry.homograph || ''}
          onChange={({ target }) =>
            change({ homograph: Number(target.value.replace(/\D/g, '').slice(0, 2)) }, true)
          }
        />
      </label>
      <label className="field">
        <span>Aspect</span>
        <Choice value={entry.aspect} options={ASPECTS} onChange={(aspect) => change({ aspect })} />
      </label>
      <label className="field half">
        <span>Aspect partners</span>
        <ListInput value={entry.partners} onChange={(partners) => change({ partners }, true)} />
      </label>
      <label className="field half">
        <span>Notes on the entry</span>
        <input
          value={entry.notes}
          onChange={({ target }) => change({ notes: target.value }, true)}
        />
      </label>
    </div>
  );
}
