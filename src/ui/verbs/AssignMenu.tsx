import { useState } from 'react';
import { totalOf } from '../../frames/weight';
import { assignedElsewhere } from '../../lexicon/editing/sorting';
import { ActionMenu } from '../components/ActionMenu';
import { Dialog } from '../components/Dialog';
import { useOpenFrame } from '../entry/open-frame';
import { formatCount, plural } from '../format';
import { useCommands } from '../stores/commands';
import { entriesOf } from '../stores/entries';
import type { Evidence } from './evidence';
import { ERRORS, type Batch, type Target } from './sorting';
import { useSorting } from './useSorting';

interface Props {
  readonly label: string;
  readonly evidence: Evidence;
  readonly batch: Batch;
  readonly onStartFrame: () => void;
  readonly onDone: () => void;
}

/** Assigns many sentences at once, and asks before it overrules any that were assigned by hand. */
export function AssignMenu({ label, evidence, batch, onStartFrame, onDone }: Props) {
  const { sorter, targets } = useSorting(evidence);
  const openId = useOpenFrame(({ id }) => id);
  const [asked, setAsked] = useState<Target>();
  const disputed = (to: Target) =>
    assignedElsewhere(entriesOf(evidence.verb), batch.sentences, to.id);
  function move(to: Target | undefined, sentences = batch.sentences) {
    setAsked(undefined);
    sorter.move({ ...batch, sentences }, to);
    onDone();
  }
  const assignTo = (to: Target) => () => (disputed(to).length > 0 ? setAsked(to) : move(to));
  const open = targets.find(({ id }) => id === openId);
  useCommands([
    ...(open
      ? [{ label: 'Assign the examples to the open frame', keys: 'm', run: assignTo(open) }]
      : []),
    ...ERRORS.map((error) => ({
      label: `Mark the examples as a ${error.name}`,
      run: assignTo(error),
    })),
  ]);
  const byHand = new Set(asked && disputed(asked));
  const others = batch.sentences.filter((each) => !byHand.has(each));
  return (
    <>
      <ActionMenu
        label={label}
        disabled={batch.sentences.length === 0}
        actions={[
          ...targets.map((to) => ({
            label: `To ${to.name}`,
            detail: to.detail,
            run: assignTo(to),
          })),
          { label: 'To a new frame', run: onStartFrame },
          ...ERRORS.map((error) => ({ label: `As a ${error.name}`, run: assignTo(error) })),
          { label: 'Leave to matching', run: () => move(undefined) },
        ]}
      />
      {asked && (
        <Dialog title={`Assign to ${asked.name}?`} onClose={() => setAsked(undefined)}>
          <p>
            You have already put {formatCount(byHand.size)} of these{' '}
            {plural(totalOf(batch.sentences), 'sentence')} somewhere else by hand.
          </p>
          <footer>
            <button onClick={() => setAsked(undefined)}>Cancel</button>
            <button onClick={() => move(asked)}>Overwrite, and assign all</button>
            {others.length > 0 && (
              <button className="primary" autoFocus onClick={() => move(asked, others)}>
                Assign only the other {formatCount(totalOf(others))}
              </button>
            )}
          </footer>
        </Dialog>
      )}
    </>
  );
}
