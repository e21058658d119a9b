import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import type { Coverage } from '../../lexicon/model/coverage';
import {
  ASPECTS,
  headwordOf,
  keyOfEntry,
  PARTS_OF_SPEECH,
  REFLEXIVES,
  type Entry,
} from '../../lexicon/entry';
import { copyFromPartner } from '../../lexicon/operations';
import { warningsOf } from '../../lexicon/warnings';
import { Choice } from '../components/Choice';
import { IconButton } from '../components/IconButton';
import { href } from '../location';
import { useEntriesOf, usePartnersOf } from '../stores/entries';
import { usePreferences } from '../stores/preferences';
import { addFrame, deleteEntry, saveEntry } from './actions';
import { FrameCard } from './FrameCard';
import { ListInput } from './ListInput';

export function EntryEditor({ entry, coverage }: { entry: Entry; coverage: Coverage | undefined }) {
  const warnings = warningsOf(entry);
  const [isEditing, setIsEditing] = useState(false);
  const headword = headwordOf(entry);
  const { homograph, aspect, partners } = entry;
  const hasTwin = useEntriesOf(entry.lemma).some(
    (other) => other.id !== entry.id && keyOfEntry(other) === keyOfEntry(entry),
  );
  return (
    <article className="stack" aria-label={`Entry ${headword}`}>
      <header className="row">
        <h3 className="headword">
          <a href={href('/verbs', { verb: entry.lemma })}>{headword}</a>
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
      {hasTwin && (
        <p className="warning">Another entry has this headword. Give one a homograph number.</p>
      )}
      {isEditing ? (
        <HeadwordFields entry={entry} />
      ) : (
        entry.notes && <p className="muted entry-notes">{entry.notes}</p>
      )}
      {entry.frames.map((frame) => (
        <FrameCard
          key={frame.id}
          entry={entry}
          frame={frame}
          warnings={warnings
            .filter((each) => each.frame === frame.id)
            .map(({ message }) => message)}
          explains={coverage && (coverage.byFrame.get(frame.id) ?? 0)}
        />
      ))}
      <div className="row">
        <button className="quiet" onClick={() => addFrame(entry)}>
          <Plus /> Frame
        </button>
        <PartnerButtons entry={entry} />
      </div>
    </article>
  );
}

function PartnerButtons({ entry }: { entry: Entry }) {
  const author = usePreferences((state) => state.author);
  const partners = usePartnersOf(entry);
  return partners.map((partner) => (
    <button
      key={partner.id}
      className="quiet"
      title="Adds, as drafts, the aspect partner's frames that this entry lacks"
      onClick={() => saveEntry(copyFromPartner(entry, partner, author), 'copy frames')}
    >
      <Plus /> Frames of {headwordOf(partner)}
    </button>
  ));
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
        <textarea
          rows={1}
          value={entry.notes}
          onChange={({ target }) => change({ notes: target.value }, true)}
        />
      </label>
    </div>
  );
}
