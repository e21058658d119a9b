import { Split as SplitIcon, X } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { totalOf } from '../../frames/weight';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/editing/assignments';
import type { Unit } from '../../lexicon/entries/lexeme';
import type { Filler } from '../../lexicon/model/matching/fillers';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { useOpenFrame } from '../entry/open-frame';
import { useSorted } from '../entry/sorted';
import { formatCount } from '../format';
import { useCommands } from '../stores/commands';
import { useEntriesOf } from '../stores/entries';
import { occurrencesAt, type Evidence } from './evidence';
import { FillersPane, rowsOf, type PickedWord } from './FillersPane';
import { useUnitStudy } from './judgements';
import { Occurrences } from './Occurrences';
import { useSorting } from './useSorting';

interface Props {
  readonly evidence: Evidence;
  readonly unit: Unit;
}

/** One frame of the entry in the corpus: the words in its slots, and its sentences, the doubtful first. */
export function SensePanes({ evidence, unit }: Props) {
  const { coverage, places } = useSorted();
  const entries = useEntriesOf(evidence.verb);
  const { sorter, targets } = useSorting(evidence);
  const study = useUnitStudy(evidence, places, unit.frame);
  const [pick, setPick] = useState<PickedWord>();
  const slot = study?.slots.find(({ functor }) => functor === pick?.functor);
  const picked = slot && rowsOf(slot).find(({ key }) => key === pick?.key)?.filler;
  // The address may be all that names this frame, and a frame just started is open only for its gloss.
  useEffect(() => {
    function reopen() {
      if (useOpenFrame.getState().id !== unit.id) useOpenFrame.setState({ id: unit.id });
    }
    function onFocus({ target }: FocusEvent) {
      if (target instanceof Element && target.matches('[data-keeps-place]')) reopen();
    }
    reopen();
    addEventListener('focusin', onFocus);
    return () => removeEventListener('focusin', onFocus);
  }, [unit.id]);

  const shown = useMemo(() => {
    if (!coverage || !places) return undefined;
    const byHand = assignmentsOf(entries);
    const rankOf = (index: number) => {
      const sentence = evidence.attestations[index]!;
      if (byHand.size > 0 && byHand.has(keyOfOccurrence(sentence))) return 4;
      return (coverage.fits[index] === 'sure' ? 2 : 0) + coverage.certainties[index]!;
    };
    const own = (picked?.indexes ?? [...places.keys()]).filter(
      (index) => places[index] === unit.id,
    );
    const ranked = own
      .map((index) => ({ index, rank: rankOf(index) }))
      .sort((a, b) => a.rank - b.rank);
    return occurrencesAt(
      evidence,
      ranked.map(({ index }) => index),
    );
  }, [evidence, coverage, places, entries, unit.id, picked]);

  const batchOf = ({ indexes, rules }: Filler) => ({
    sentences: occurrencesAt(evidence, indexes),
    rules,
  });
  const { split } = study ?? {};
  const splitOff = () => split && sorter.startFrame(batchOf(split.leaving), unit.frame);
  useCommands(
    split
      ? [{ label: 'Split the frame by its words, as offered', keys: 'Shift+S', run: splitOff }]
      : [],
  );
  const { name = '' } = targets.find(({ id }) => id === unit.id) ?? {};
  const passives = totalOf(shown?.filter(({ passive }) => passive) ?? []);
  return (
    <>
      <FillersPane
        name={name}
        slots={study?.slots}
        pick={pick}
        onPick={setPick}
        targets={targets}
        onMove={(filler, to) => sorter.move(batchOf(filler), to)}
        onStartFrame={(filler) => sorter.startFrame(batchOf(filler), unit.frame)}
      >
        {split && (
          <div className="toolbar split-offer">
            <p className="grow">
              Its {split.functor} is either {split.staying.name} or {split.leaving.name}. Are they
              two senses?
            </p>
            <button
              title="Start a new frame, with a rule that takes them (Shift+S)"
              onClick={splitOff}
            >
              <SplitIcon /> Split off {split.leaving.name}
            </button>
          </div>
        )}
      </FillersPane>

      <Pane
        title={
          <>
            <span className="clipped">
              Sentences of {name}{' '}
              {picked && (
                <>
                  with <i>{picked.name}</i>
                </>
              )}
            </span>
            {shown && (
              <span className="muted">
                {formatCount(totalOf(shown) - passives)}
                {passives > 0 && ` + ${formatCount(passives)} passive`}
              </span>
            )}
          </>
        }
        tools={
          picked && (
            <IconButton
              icon={X}
              label="Show all its sentences"
              onClick={() => setPick(undefined)}
            />
          )
        }
      >
        {shown && <Occurrences key={picked?.name} shown={shown} evidence={evidence} />}
      </Pane>
    </>
  );
}
