import { Plus, X } from 'lucide-react';
import { Fragment } from 'react';
import { SLOT_TYPES, type ValencySlot } from '../../lexicon/entries/entry';
import { FUNCTORS } from '../../lexicon/entries/functors';
import { Choice } from '../components/Choice';
import { IconButton } from '../components/IconButton';
import { Term } from '../components/Term';
import { ListInput } from './ListInput';

interface Props {
  readonly slots: readonly ValencySlot[];
  readonly onChange: (slots: ValencySlot[], isTyping?: boolean) => void;
}

const FUNCTOR_OPTIONS = [...FUNCTORS].map(
  ([name, meaning]) => [name, `${name} ${meaning}`] as const,
);

export function SlotRows({ slots, onChange }: Props) {
  const free = ['ACT', 'PAT', 'ADDR', 'EFF', 'ORIG'].find(
    (f) => !slots.some((s) => s.functor === f),
  );
  return (
    <div className="slot-rows">
      <Term of="functor">Functor</Term>
      <Term of="forms">Forms</Term>
      <Term of="type">Type</Term>
      <span />
      {slots.map((slot, i) => (
        <Fragment key={i}>
          <Choice
            aria-label={`Functor of slot ${i + 1}`}
            value={slot.functor}
            options={FUNCTOR_OPTIONS}
            onChange={(functor) => onChange(slots.with(i, { ...slot, functor }))}
          />
          <ListInput
            aria-label={`Forms of slot ${i + 1}`}
            placeholder="any"
            value={slot.forms}
            onChange={(forms) => onChange(slots.with(i, { ...slot, forms }), true)}
          />
          <Choice
            aria-label={`Type of slot ${i + 1}`}
            value={slot.type}
            options={SLOT_TYPES}
            onChange={(type) => onChange(slots.with(i, { ...slot, type }))}
          />
          <IconButton
            icon={X}
            label={`Remove slot ${i + 1}`}
            onClick={() => onChange(slots.toSpliced(i, 1))}
          />
        </Fragment>
      ))}
      <button
        className="quiet"
        onClick={() => onChange([...slots, { functor: free ?? 'LOC', type: 'obl', forms: [] }])}
      >
        <Plus /> Slot
      </button>
    </div>
  );
}
