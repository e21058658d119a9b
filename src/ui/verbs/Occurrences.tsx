import { useEffect, useMemo, useRef, useState } from 'react';
import { hasSentence, totalOf } from '../../frames/weight';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/editing/assignments';
import { assignedElsewhere } from '../../lexicon/editing/sorting';
import type { PlacedAttestation } from '../../pipeline/attestations';
import { ExampleToggle } from '../entry/ExampleToggle';
import { useOpenFrame } from '../entry/open-frame';
import { useSorted } from '../entry/sorted';
import { isTextField } from '../focus';
import { formatCount, formatPart } from '../format';
import { GLOSSARY } from '../glossary';
import { TableNote } from '../reports/TableNote';
import { SentenceList } from '../sentences/SentenceList';
import { DIGITS, useCommands } from '../stores/commands';
import { useRunContext } from '../stores/corpus';
import { useEntriesOf } from '../stores/entries';
import { notify } from '../stores/notices';
import { AssignMenu } from './AssignMenu';
import type { Evidence } from './evidence';
import { MoveReport } from './MoveReport';
import { ERRORS, type Target } from './sorting';
import { TargetKeys } from './TargetKeys';
import { useSorting } from './useSorting';
import { useSteadyCursor } from './useSteadyCursor';

interface Props {
  readonly shown: readonly PlacedAttestation[];
  readonly evidence: Evidence;
  /** Whether there is room to show which digit is which frame. */
  readonly hasKeys?: boolean;
}

const FIT_STYLES = { sure: 'success', doubtful: 'muted', unexplained: 'warning' };

/** Occurrences of a verb, each with the frame that explains it, to be sorted one by one or in bulk. */
export function Occurrences({ shown, evidence, hasKeys = true }: Props) {
  const { coverage, places } = useSorted();
  const entries = useEntriesOf(evidence.verb);
  const { sorter, targets, units } = useSorting(evidence);
  const list = useRef<HTMLDivElement>(null);
  const [ticks, setTicks] = useState<ReadonlySet<PlacedAttestation>>(new Set());
  const examples = useMemo(() => shown.filter(hasSentence), [shown]);
  const { items, current, moveTo, advance } = useSteadyCursor(examples);
  const ticked = ticks.size > 0 ? examples.filter((each) => ticks.has(each)) : [];
  const total = totalOf(shown);
  const byHand = assignmentsOf(entries);
  const names = new Map([...targets, ...ERRORS].map(({ id, name }) => [id, name]));
  const placeOf = (sentence: PlacedAttestation) =>
    places?.[evidence.attestations.indexOf(sentence)];
  const frameOf = (sentence: PlacedAttestation) =>
    units.find(({ id }) => id === placeOf(sentence))?.frame;

  const isSorting = useOpenFrame((open) => open.isSorting);
  const hasItems = items.length > 0;
  useEffect(() => {
    const isLost = hasKeys && document.activeElement === document.body;
    if (!hasItems || !(isSorting || isLost)) return;
    useOpenFrame.setState({ isSorting: false });
    if (!isTextField(document.activeElement)) list.current?.focus();
  }, [isSorting, hasItems, hasKeys]);

  function tick(sentence: PlacedAttestation) {
    const toggled = new Set(ticks);
    if (!toggled.delete(sentence)) toggled.add(sentence);
    setTicks(toggled);
  }
  function put(to: Target) {
    sorter.move({ sentences: [current!] }, to);
    advance();
  }
  function confirm() {
    const to = targets.find(({ id }) => id === placeOf(current!));
    if (to) put(to);
    else notify('info', 'It is under no frame. A digit puts it under one, and u starts a new one.');
  }
  function startFrame() {
    sorter.startFrame({ sentences: [current!] }, frameOf(current!));
    advance();
  }
  const isWithin = () => Boolean(current && list.current?.contains(document.activeElement));
  // On a button in the list, Enter and Space are the button's.
  const isOnList = () => isWithin() && document.activeElement === list.current;
  useCommands([
    { label: 'Move into the sentences', keys: 'l', run: () => list.current?.focus() },
    {
      label: 'On a sentence: confirm it under its frame',
      keys: 'Enter',
      hasFocus: isOnList,
      run: confirm,
    },
    {
      label: 'On a sentence: move it to the frame with that number',
      keys: DIGITS,
      hasFocus: isWithin,
      upTo: targets.length,
      run: (number = 1) => put(targets[number - 1]!),
    },
    {
      label: 'On a sentence: start a new frame from it',
      keys: 'u',
      hasFocus: isWithin,
      run: startFrame,
    },
    {
      label: 'On a sentence: mark it as a parsing error',
      keys: '-',
      hasFocus: isWithin,
      run: () => put(ERRORS[1]!),
    },
    {
      label: 'On a sentence: tick it',
      keys: 'Space',
      hasFocus: isOnList,
      run: () => tick(current!),
    },
  ]);

  function fateOf(attestation: PlacedAttestation) {
    const assigned = names.get(byHand.get(keyOfOccurrence(attestation)) ?? '');
    if (assigned) return <span className="fate">{assigned}, by hand</span>;
    const index = evidence.attestations.indexOf(attestation);
    const [fit, name] = [coverage?.fits[index], names.get(coverage?.frames[index] ?? '')];
    if (!fit || !name) return null;
    if (coverage?.rules.has(index))
      return (
        <span className="fate" title={GLOSSARY.rule}>
          {name}, by rule
        </span>
      );
    return (
      <span className={`fate ${FIT_STYLES[fit]}`} title={GLOSSARY[fit]}>
        {{ sure: name, doubtful: `${name}, doubtful`, unexplained: 'unexplained' }[fit]}
      </span>
    );
  }

  const batch = ticked.length > 0 ? { sentences: ticked } : { sentences: shown, withUnseen: true };
  function startFrameForAll() {
    const byHand = new Set(assignedElsewhere(entries, batch.sentences, ''));
    const sentences = ticked.length > 0 ? ticked : shown.filter((each) => !byHand.has(each));
    if (sentences[0]) sorter.startFrame({ ...batch, sentences }, frameOf(sentences[0]));
    else notify('info', 'You have assigned all of these by hand. Tick those that are to move.');
    setTicks(new Set());
  }
  return (
    <>
      {examples.length > 0 && examples.length < total && (
        <TableNote>A sample: {formatPart(examples.length, total)}</TableNote>
      )}
      <SentenceList
        ref={list}
        places={items}
        total={total}
        cursor={[current, moveTo]}
        run={useRunContext(evidence.summary)}
        actions={(attestation, view) => (
          <>
            {fateOf(attestation)}
            <input
              type="checkbox"
              aria-label={`Select ${attestation.sentence}`}
              checked={ticks.has(attestation)}
              onChange={() => tick(attestation)}
            />
            <ExampleToggle
              attestation={attestation}
              view={view}
              hasFocus={attestation === current ? isWithin : undefined}
            />
          </>
        )}
      />
      <MoveReport />
      {current && hasKeys && targets.length > 1 && (
        <TargetKeys
          targets={targets}
          current={placeOf(current)}
          onPick={(to) => {
            put(to);
            list.current?.focus();
          }}
        />
      )}
      <footer className="row">
        <span className="grow clipped muted sorting-keys">
          <kbd>↵</kbd> confirm <kbd>{DIGITS}</kbd> move <kbd>u</kbd> new frame
        </span>
        <AssignMenu
          label={
            ticked.length > 0
              ? `Assign the ${ticked.length} ticked`
              : `Assign all ${formatCount(total)}`
          }
          evidence={evidence}
          batch={batch}
          onStartFrame={startFrameForAll}
          onDone={() => setTicks(new Set())}
        />
      </footer>
    </>
  );
}
