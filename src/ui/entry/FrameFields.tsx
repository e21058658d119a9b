import { useEffect, useRef, useState } from 'react';
import { labelOf, type ValencyFrame } from '../../lexicon/entries/entry';
import type { Lexeme, Unit } from '../../lexicon/entries/lexeme';
import {
  changeUnit,
  mergeUnits,
  moveUnit,
  removeUnit,
  reviseUnit,
  splitUnit,
} from '../../lexicon/editing/unit-operations';
import { ActionMenu } from '../components/ActionMenu';
import { Switch } from '../components/Switch';
import { onDemand } from '../components/onDemand';
import { focusOn, leaveOnEnter } from '../focus';
import { useCommands, type Command } from '../stores/commands';
import { author, saveLexeme } from './actions';
import { AttributeRows } from './AttributeRows';
import { ExampleRows } from './ExampleRows';
import { openFrame, useOpenFrame } from './open-frame';
import { Review } from './Review';
import { RuleChips } from './RuleChips';
import { SlotRows } from './SlotRows';
import { UnitLemmas } from './UnitLemmas';

const NotationEditor = onDemand(() => import('./NotationEditor'));

export function FrameFields({ lexeme, unit }: { lexeme: Lexeme; unit: Unit }) {
  const { id, frame, copies } = unit;
  const gloss = useRef<HTMLInputElement>(null);
  const [slotsAs, setSlotsAs] = useState<'form' | 'notation'>('form');
  const [notationRequests, setNotationRequests] = useState(0);
  const [isApart, setIsApart] = useState(false);
  useEffect(() => {
    if (!useOpenFrame.getState().isNew) return;
    useOpenFrame.setState({ isNew: false });
    focusOn(gloss.current);
  }, []);

  function change(fields: Partial<ValencyFrame>, what: string, isTyping = false) {
    saveLexeme(
      reviseUnit(lexeme, id, () => fields),
      what,
      isTyping,
    );
  }
  function typeNotation() {
    setSlotsAs('notation');
    setNotationRequests(notationRequests + 1);
  }
  const glossesDiffer = isApart || copies.some((copy) => copy.frame.gloss !== frame.gloss);
  const operations = [
    ...operationsOn(lexeme, unit),
    ...(copies.length > 1 && !glossesDiffer
      ? [{ label: 'Gloss each lemma by itself', run: () => setIsApart(true) }]
      : []),
  ];
  useCommands([
    { label: 'Edit the gloss', keys: 'g', run: () => focusOn(gloss.current) },
    { label: 'Type the frame in VALLEX notation', keys: 'e', run: typeNotation },
    ...operations,
  ]);

  return (
    <div className="stack frame-fields">
      {(glossesDiffer ? copies : copies.slice(0, 1)).map((copy, i) => (
        <label key={copy.entry.id} className="row">
          {glossesDiffer && <span className="muted">{labelOf(copy.entry)}</span>}
          <input
            ref={i === 0 ? gloss : undefined}
            className="grow"
            aria-label={glossesDiffer ? `Gloss of ${labelOf(copy.entry)}` : 'Gloss'}
            value={copy.frame.gloss}
            placeholder="Gloss: a synonym or a short paraphrase"
            onChange={({ target: { value } }) => {
              setIsApart(glossesDiffer);
              const glossed = reviseUnit(lexeme, id, (_, entry) =>
                !glossesDiffer || entry === copy.entry ? { gloss: value } : {},
              );
              saveLexeme(glossed, 'edit a gloss', true);
            }}
            onKeyDown={leaveOnEnter}
          />
        </label>
      ))}
      {lexeme.entries.length > 1 && <UnitLemmas lexeme={lexeme} unit={unit} />}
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
      <ExampleRows lexeme={lexeme} unit={unit} />
      <AttributeRows
        frame={frame}
        onChange={(fields, isTyping) => change(fields, 'edit an attribute', isTyping)}
      />
      <RuleChips lexeme={lexeme} unit={unit} />
      <textarea
        rows={1}
        aria-label="Notes on the frame"
        placeholder="Notes"
        value={frame.notes}
        onChange={({ target: { value: notes } }) =>
          saveLexeme(
            changeUnit(lexeme, id, (each) => ({ ...each, notes })),
            'edit a note',
            true,
          )
        }
      />
      <Review lexeme={lexeme} unit={unit} />
    </div>
  );
}

function operationsOn(lexeme: Lexeme, unit: Unit): Command[] {
  const { units } = lexeme;
  const at = units.indexOf(unit);
  const move = (by: 1 | -1) => () => saveLexeme(moveUnit(lexeme, unit.id, by), 'move a frame');
  function split() {
    const { id, entries } = splitUnit(lexeme, unit, author());
    saveLexeme(entries, 'split a frame');
    openFrame(id, true);
  }
  function remove() {
    saveLexeme(removeUnit(lexeme, unit.id), 'delete a frame');
    openFrame((units[at + 1] ?? units[at - 1])?.id);
  }
  const merges = units.map((other, i) => ({
    label: `Merge into frame ${i + 1}`,
    detail: other.frame.gloss,
    run() {
      saveLexeme(mergeUnits(lexeme, other, unit), 'merge two frames');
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
