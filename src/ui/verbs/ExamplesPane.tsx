import { X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { includesFrame } from '../../frames/frame';
import { isBeyond } from '../../frames/hierarchy';
import { totalOf } from '../../frames/weight';
import { assignmentsOf, keyOfOccurrence } from '../../lexicon/assignments';
import { COUNT, type Reason } from '../../lexicon/reason';
import { frameSeen } from '../../statistics/selection';
import { shortestFirst, typicalFirst } from '../../storage/attestations';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import { Switch } from '../components/Switch';
import { frameNames } from '../entry/actions';
import { formatCount } from '../format';
import { GatherLink } from '../gather/GatherLink';
import { GLOSSARY } from '../glossary';
import { go, hrefWith, useQuery } from '../location';
import { useEntriesOf } from '../stores/entries';
import { occurrencesAt } from './evidence';
import type { HierarchyView } from './hierarchy-view';
import { Occurrences } from './Occurrences';
import { Suggestions } from './Suggestions';

export function ExamplesPane(props: HierarchyView) {
  const { slot, view, fit } = useQuery();
  const { verb, voice, selected } = props;
  if (fit === 'doubtful' && props.coverage) return <Doubtful {...props} />;
  if (view === 'slots' && slot !== undefined) return <OfSlot {...props} slot={slot} />;
  return <OfFrame key={`${verb} ${voice} ${selected.key}`} {...props} />;
}

function Doubtful({ verb, evidence, coverage }: HierarchyView) {
  const entries = useEntriesOf(verb);
  const shown = useMemo(() => {
    const byHand = assignmentsOf(entries);
    return shortestFirst(
      evidence.attestations.filter(
        (each, i) =>
          coverage?.fits[i] === 'doubtful' && !each.passive && !byHand.has(keyOfOccurrence(each)),
      ),
    );
  }, [evidence, coverage, entries]);
  const close = () => go(hrefWith({ fit: undefined }));
  return (
    <Pane
      title="Doubtful sentences"
      tools={<IconButton icon={X} label="Back to the examples" onClick={close} />}
    >
      <Occurrences verb={verb} shown={shown} evidence={evidence} coverage={coverage} />
    </Pane>
  );
}

function OfSlot({ verb, slot, slots, evidence, coverage }: HierarchyView & { slot: string }) {
  const shown = useMemo(
    () => typicalFirst(occurrencesAt(evidence, slots?.get(slot)?.examples ?? [])),
    [evidence, slots, slot],
  );
  return (
    <Pane title="Examples" tools={<SlotChips frame={[slot]} />}>
      <Occurrences key={slot} verb={verb} shown={shown} evidence={evidence} coverage={coverage} />
    </Pane>
  );
}

function OfFrame(view: HierarchyView) {
  const { verb, direction, selected, voice, evidence, coverage, attestations, ignored } = view;
  const isTop = !selected.key || selected.own === 0;
  const { show = isTop ? 'all' : 'own', explore } = useQuery();
  const [own, all] = useMemo(() => {
    const seen = frameSeen(ignored);
    const { frame } = selected;
    const exact = shortestFirst(
      attestations.filter(
        (each) => seen(each).length === frame.length && includesFrame(seen(each), frame),
      ),
    );
    const beyond = attestations.filter((each) => isBeyond(seen(each), frame, direction));
    return [exact, [...exact, ...typicalFirst(beyond)]];
  }, [attestations, ignored, selected, direction]);
  const names = frameNames(useEntriesOf(verb));
  const covered = coverage?.observed.get(selected.key);
  const [reason, setReason] = useState<Reason>();
  const counted = useMemo(
    () => reason?.examples && shortestFirst(occurrencesAt(evidence, reason.examples)),
    [evidence, reason],
  );

  return (
    <Pane
      title="Examples"
      tools={
        <>
          <Switch
            label="Which examples"
            value={show}
            options={[
              ['own', `Own ${formatCount(totalOf(own))}`, GLOSSARY.own],
              ['all', `With ${direction} ${formatCount(totalOf(all))}`, GLOSSARY[direction]],
            ]}
            onChange={(chosen) => {
              setReason(undefined);
              go(hrefWith({ show: chosen }), { replace: true });
            }}
          />
          {explore === undefined && <GatherLink verb={verb} />}
        </>
      }
    >
      {voice === 'active' && own.length > 0 && explore === undefined && ignored.length === 0 && (
        <Suggestions
          frame={selected.frame}
          own={own}
          evidence={evidence}
          explainedBy={names.get(covered?.explainedBy ?? '')}
          isSure={covered !== undefined && covered.sure > covered.doubtful}
          slots={view.slots}
          onOpen={setReason}
        />
      )}
      {reason && (
        <p className="toolbar opened-reason">
          <span className="grow">{reason.text.replace(COUNT, formatCount(reason.count ?? 0))}</span>
          <IconButton
            icon={X}
            label="Back to all the examples"
            onClick={() => setReason(undefined)}
          />
        </p>
      )}
      <Occurrences
        key={`${show} ${reason?.text ?? ''}`}
        verb={verb}
        shown={counted ?? (show === 'own' ? own : all)}
        evidence={evidence}
        coverage={coverage}
      />
    </Pane>
  );
}
