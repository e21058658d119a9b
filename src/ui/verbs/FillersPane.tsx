import { ArrowLeft } from 'lucide-react';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { FUNCTORS } from '../../lexicon/entries/functors';
import type { Filler, SlotFillers } from '../../lexicon/model/matching/fillers';
import { ActionMenu } from '../components/ActionMenu';
import { Pane } from '../components/Pane';
import { VirtualList } from '../components/VirtualList';
import { NO_LIST } from '../entry/open-frame';
import { focusOn } from '../focus';
import { formatCount } from '../format';
import { go, hrefWith } from '../location';
import { DIGITS, useCommands } from '../stores/commands';
import type { Target } from './sorting';

export interface PickedWord {
  readonly functor: string;
  readonly key: string;
}

/** Each group is followed by its words. */
export function rowsOf({ fillers }: SlotFillers) {
  return fillers.flatMap((filler) =>
    filler.words.length === 0
      ? { filler, key: filler.name, style: '' }
      : [
          { filler, key: `@${filler.name}`, style: 'group' },
          ...filler.words.map((word) => ({ filler: word, key: word.name, style: 'grouped' })),
        ],
  );
}

interface Props {
  /** The frame's. */
  readonly name: string;
  readonly slots: readonly SlotFillers[] | undefined;
  readonly pick: PickedWord | undefined;
  readonly onPick: (pick: PickedWord | undefined) => void;
  readonly targets: readonly Target[];
  readonly onMove: (filler: Filler, to: Target) => void;
  readonly onStartFrame: (filler: Filler) => void;
  readonly children: ReactNode;
}

/** The words in a frame's slots, side by side. A word or a group can be given to a frame as a rule. */
export function FillersPane(props: Props) {
  const { name, slots = [], pick, onPick, targets, onMove, onStartFrame, children } = props;
  const columns = useRef<HTMLDivElement>(null);
  const rows = slots.map(rowsOf);
  const column = slots.findIndex(({ functor }) => functor === pick?.functor);
  const picked = rows[column]?.find(({ key }) => key === pick?.key)?.filler;

  function enter(at: number) {
    const row = rows[at]?.find(({ filler }) => filler === picked) ?? rows[at]?.[0];
    if (!row) return;
    onPick({ functor: slots[at]!.functor, key: row.key });
    focusOn(columns.current!.children[at]!.querySelector('[role=listbox]'));
  }
  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === 'Escape') onPick(undefined);
    if (!step) return;
    event.preventDefault();
    const filled = [...rows.keys()].filter((at) => rows[at]!.length > 0);
    enter(filled[filled.indexOf(column) + step] ?? column);
  }
  const leave = () => go(hrefWith(NO_LIST));
  // A word that is picked in one column is not what a key in another should act on.
  const hasFocus = () =>
    Boolean(picked && columns.current?.querySelector('[role=listbox]:focus [aria-selected=true]'));
  // The actor's words seldom tell senses apart.
  const first = rows.findIndex(({ length }, at) => length > 0 && slots[at]!.functor !== 'ACT');
  useCommands([
    { label: 'Go back to the observed frames', keys: 'h', run: leave },
    {
      label: 'Move into the words of the slots',
      keys: 'i',
      run: () => enter(picked ? column : Math.max(first, 0)),
    },
    {
      label: 'On a word: give all its sentences to the frame with that number',
      keys: DIGITS,
      hasFocus,
      upTo: targets.length,
      run: (number = 1) => onMove(picked!, targets[number - 1]!),
    },
    {
      label: 'On a word: start a new frame from its sentences',
      keys: 'u',
      hasFocus,
      run: () => onStartFrame(picked!),
    },
  ]);

  return (
    <Pane className="fillers" title={<span className="clipped">Words in {name}</span>}>
      {children}
      <div ref={columns} className="filler-columns" onKeyDown={onKeyDown}>
        {slots.map(({ functor }, at) => (
          <div key={functor}>
            <h3 title={FUNCTORS.get(functor) ?? 'Recurring words that fill none of the slots'}>
              {functor || 'others'}
            </h3>
            {rows[at]!.length === 0 ? (
              <p className="muted">unspoken</p>
            ) : (
              <VirtualList
                label={`Words in ${functor || 'no slot'}`}
                items={rows[at]!}
                rowHeight={24}
                selected={at === column ? rows[at]!.findIndex(({ key }) => key === pick?.key) : -1}
                onSelect={(row) => onPick({ functor, key: row.key })}
              >
                {({ filler, style }) => (
                  <>
                    <span className={`grow clipped ${style}`} title={filler.name}>
                      {filler.name}
                    </span>
                    <span className="number muted">{formatCount(filler.indexes.length)}</span>
                  </>
                )}
              </VirtualList>
            )}
          </div>
        ))}
      </div>
      <footer className="row">
        <button className="quiet" onClick={leave}>
          <ArrowLeft /> Hierarchy <kbd>h</kbd>
        </button>
        <span className="grow" />
        <ActionMenu
          label="Assign the word"
          disabled={!picked}
          actions={[
            ...targets.map((to) => ({
              label: `To ${to.name}`,
              detail: to.detail,
              run: () => onMove(picked!, to),
            })),
            { label: 'To a new frame', run: () => onStartFrame(picked!) },
          ]}
        />
      </footer>
    </Pane>
  );
}
