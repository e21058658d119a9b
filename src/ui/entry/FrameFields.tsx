import { useEffect, useRef, useState } from 'react';
import type { Entry, ValencyFrame } from '../../lexicon/entry';
import { mergeFrames, moveFrame, removeFrame, revised, splitFrame } from '../../lexicon/operations';
import { ActionMenu } from '../components/ActionMenu';
import { Switch } from '../components/Switch';
import { onDemand } from '../components/onDemand';
import { focusOn, useCommands, type Command } from '../stores/commands';
import { usePreferences } from '../stores/preferences';
import { openFrame, saveEntry, saveFrame, useOpenFrame } from './actions';
import { ExampleRows } from './ExampleRows';
import { Review } from './Review';
import { SlotRows } from './SlotRows';

const NotationEditor = onDemand(() => import('./NotationEditor'));

interface Props {
  readonly entry: Entry;
  readonly frame: ValencyFrame;
}

export function FrameFields({ entry, frame }: Props) {
  const gloss = useRef<HTMLInputElement>(null);
  const [slotsAs, setSlotsAs] = useState<'form' | 'notation'>('form');
  const [notationRequests, setNotationRequests] = useState(0);
  useEffect(() => {
    if (!useOpenFrame.getState().isNew) return;
    useOpenFrame.setState({ isNew: false });
    focusOn(gloss.current);
  }, []);

  function change(fields: Partial<ValencyFrame>, what: string, isTyping = false) {
    saveFrame(entry, revised(frame, fields), what, isTyping);
  }
  function typeNotation() {
    setSlotsAs('notation');
    setNotationRequests(notationRequests + 1);
  }
  const operations = operationsOn(
    entry,
    frame,
    usePreferences((state) => state.author),
  );
  useCommands([
    { label: 'Edit the gloss', keys: 'g', run: () => focusOn(gloss.current) },
    { label: 'Type the frame in VALLEX notation', keys: 'e', run: typeNotation },
    ...operations,
  ]);

  return (
    <div className="stack frame-fields">
      <input
        ref={gloss}
        aria-label="Gloss"
        value={frame.gloss}
        placeholder="Gloss: a synonym or a short paraphrase"
        onChange={({ target }) => change({ gloss: target.value }, 'edit a gloss', true)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
      <div className="row">
        <Switch
          label="Edit the slots in"
          value={slotsAs}
          options={[
            ['form', 'Form'],
            ['notation', 'Notation'],
          ]}
          onChange={setSlotsAs}
        />
        <label className="row grow">
          <input
            type="checkbox"
            checked={frame.idiom}
            onChange={({ target }) => change({ idiom: target.checked }, 'mark an idiom')}
          />
          Idiom
        </label>
        <ActionMenu label="More" actions={operations} />
      </div>
      {slotsAs === 'form' ? (
        <SlotRows
          slots={frame.slots}
          onChange={(slots, isTyping) => change({ slots }, 'edit slots', isTyping)}
        />
      ) : (
        <NotationEditor
          key={notationRequests}
          frame={frame}
          autoFocus={notationRequests > 0}
          onChange={(fields) => change(fields, 'edit slots', true)}
        />
      )}
      <ExampleRows
        examples={frame.examples}
        onChange={(examples, isTyping) => change({ examples }, 'edit examples', isTyping)}
      />
      <textarea
        rows={1}
        aria-label="Notes on the frame"
        placeholder="Notes"
        value={frame.notes}
        onChange={({ target }) =>
          saveFrame(entry, { ...frame, notes: target.value }, 'edit a note', true)
        }
      />
      <Review entry={entry} frame={frame} />
    </div>
  );
}

function operationsOn(entry: Entry, frame: ValencyFrame, author: string): Command[] {
  const { id } = frame;
  const at = entry.frames.indexOf(frame);
  const move = (by: number) => () => saveEntry(moveFrame(entry, id, at + by), 'move a frame');
  function split() {
    const examples = frame.examples
      .slice(Math.ceil(frame.examples.length / 2))
      .map((each) => each.id);
    const both = splitFrame(entry, id, { examples, author });
    saveEntry(both, 'split a frame');
    openFrame(both.frames[at + 1]!.id, true);
  }
  function remove() {
    saveEntry(removeFrame(entry, id), 'delete a frame');
    openFrame((entry.frames[at + 1] ?? entry.frames[at - 1])?.id);
  }
  const merges = entry.frames.map((other, i) => ({
    label: `Merge into frame ${i + 1}`,
    run() {
      saveEntry(mergeFrames(entry, other.id, id), 'merge two frames');
      openFrame(other.id);
    },
  }));
  return [
    { label: 'Move the frame up', keys: 'Shift+K', run: move(-1) },
    { label: 'Move the frame down', keys: 'Shift+J', run: move(1) },
    { label: 'Split the frame in two', keys: 's', run: split },
    ...merges.toSpliced(at, 1),
    { label: 'Delete the frame', keys: 'x', run: remove },
  ];
}
