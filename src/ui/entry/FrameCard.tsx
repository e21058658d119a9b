import { Plus, Trash2, X } from 'lucide-react';
import { newId, type Entry, type ValencyFrame } from '../../lexicon/entry';
import { printSlots } from '../../lexicon/notation';
import { IconButton } from '../components/IconButton';
import { openFrame, saveEntry, saveFrame, useOpenFrame } from './actions';
import { SlotRows } from './SlotRows';

interface Props {
  readonly entry: Entry;
  readonly frame: ValencyFrame;
  readonly number: number;
}

export function FrameCard({ entry, frame, number }: Props) {
  const isOpen = useOpenFrame(({ id }) => id === frame.id);
  return (
    <div
      className={`frame-card ${isOpen ? 'open' : ''}`}
      role="group"
      aria-label={`Frame ${number}`}
    >
      <button
        className="frame-summary"
        aria-expanded={isOpen}
        onClick={() => openFrame(isOpen ? undefined : frame.id)}
      >
        <span className="frame-number">{number}</span>
        <span className="grow">
          <span className="notation">{printSlots(frame.slots) || 'no slots'}</span>
          {!isOpen && frame.gloss && <span className="muted">{frame.gloss}</span>}
          {!isOpen && frame.examples[0] && (
            <span className="frame-example">{frame.examples[0].text}</span>
          )}
        </span>
      </button>
      {isOpen && <FrameFields entry={entry} frame={frame} />}
    </div>
  );
}

function FrameFields({ entry, frame }: Omit<Props, 'number'>) {
  const change = (fields: Partial<ValencyFrame>, what: string, isTyping = false) =>
    saveFrame(entry, { ...frame, ...fields }, what, isTyping);
  const { examples } = frame;
  return (
    <div className="stack frame-fields">
      <label className="field">
        <span>Gloss</span>
        <input
          value={frame.gloss}
          placeholder="A synonym or a short paraphrase"
          onChange={({ target }) => change({ gloss: target.value }, 'edit a gloss', true)}
        />
      </label>
      <SlotRows
        slots={frame.slots}
        onChange={(slots, isTyping) => change({ slots }, 'edit slots', isTyping)}
      />
      <div className="field">
        <span>Examples</span>
        {examples.map((example, i) => (
          <div key={example.id} className="row">
            <textarea
              className="grow example-text"
              rows={1}
              aria-label={`Example ${i + 1}`}
              title={example.source && `${example.source.file}, ${example.source.sentence}`}
              value={example.text}
              onChange={({ target }) =>
                change(
                  { examples: examples.with(i, { ...example, text: target.value }) },
                  'edit an example',
                  true,
                )
              }
            />
            <IconButton
              icon={X}
              label={`Remove example ${i + 1}`}
              onClick={() => change({ examples: examples.toSpliced(i, 1) }, 'remove an example')}
            />
          </div>
        ))}
        <button
          className="quiet"
          title="To add one from the corpus, press the bookmark under it."
          onClick={() =>
            change({ examples: [...examples, { id: newId('x'), text: '' }] }, 'add an example')
          }
        >
          <Plus /> Example of your own
        </button>
      </div>
      <div className="row">
        <input
          className="grow"
          aria-label="Notes on the frame"
          placeholder="Notes"
          value={frame.notes}
          onChange={({ target }) => change({ notes: target.value }, 'edit a note', true)}
        />
        <IconButton
          icon={Trash2}
          label="Delete the frame"
          onClick={() =>
            saveEntry(
              { ...entry, frames: entry.frames.filter((f) => f !== frame) },
              'delete a frame',
            )
          }
        />
      </div>
    </div>
  );
}
