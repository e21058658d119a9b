import { useMemo } from 'react';
import { includesFrame } from '../../frames/frame';
import { isBeyond } from '../../frames/hierarchy';
import { totalOf } from '../../frames/weight';
import { countedClause } from '../../lexicon/voice';
import { frameSeen } from '../../statistics/selection';
import { shortestFirst, typicalFirst } from '../../storage/attestations';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import { Switch } from '../components/Switch';
import { frameNames } from '../entry/actions';
import { formatCount } from '../format';
import { GatherLink } from '../gather/GatherLink';
import { GLOSSARY } from '../glossary';
import { go, hrefWith, useQuery } from '../location';
import { useEntriesOf } from '../stores/entries';
import type { HierarchyView } from './hierarchy-view';
import { Occurrences } from './Occurrences';
import { Suggestions } from './Suggestions';

export function ExamplesPane(props: HierarchyView) {
  const { slot, view } = useQuery();
  return view === 'slots' && slot !== undefined ? (
    <OfSlot {...props} slot={slot} />
  ) : (
    <OfFrame {...props} />
  );
}

function OfSlot({ verb, slot, evidence, coverage }: HierarchyView & { slot: string }) {
  const shown = useMemo(
    () =>
      typicalFirst(
        evidence.attestations.filter((each) =>
          countedClause(each).members.some((m) => m.slot === slot),
        ),
      ),
    [evidence, slot],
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
  const place = `${verb} ${voice} ${selected.key}`;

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
            onChange={(chosen) => go(hrefWith({ show: chosen }), { replace: true })}
          />
          {explore === undefined && <GatherLink verb={verb} />}
        </>
      }
    >
      {voice === 'active' && own.length > 0 && explore === undefined && ignored.length === 0 && (
        <Suggestions
          key={place}
          verb={verb}
          frame={selected.frame}
          own={own}
          evidence={evidence}
          explainedBy={names.get(coverage?.observed.get(selected.key)?.match?.frame ?? '')}
        />
      )}
      <Occurrences
        key={`${place} ${show}`}
        verb={verb}
        shown={show === 'own' ? own : all}
        evidence={evidence}
        coverage={coverage}
      />
    </Pane>
  );
}
