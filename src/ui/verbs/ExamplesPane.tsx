import { Plus } from 'lucide-react';
import { useMemo } from 'react';
import { keyOfFrame } from '../../frames/frame';
import { isBeyond } from '../../frames/hierarchy';
import type { PlacedAttestation } from '../../storage/attestations';
import type { Summary } from '../../storage/results';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import { Switch } from '../components/Switch';
import { addObservedFrame } from '../entry/actions';
import { ExampleToggle } from '../entry/ExampleToggle';
import { formatCount } from '../format';
import { GLOSSARY } from '../glossary';
import { go, hrefWith, useQuery } from '../location';
import { SentenceList } from '../sentences/SentenceList';
import { useRunContext } from '../stores/corpus';
import type { HierarchyView } from './HierarchyPane';

interface Props extends HierarchyView {
  readonly summary: Summary;
  readonly attestations: readonly PlacedAttestation[];
}

export function ExamplesPane({ verb, direction, selected, summary, attestations }: Props) {
  const run = useRunContext(summary);
  const isTop = !selected.key || selected.own === 0;
  const { show = isTop ? 'all' : 'own' } = useQuery();
  // Short sentences first: they show the frame most plainly.
  const [own, all] = useMemo(() => {
    const byLength = attestations.toSorted((a, b) => a.length - b.length);
    const exact = byLength.filter(({ frame }) => keyOfFrame(frame) === selected.key);
    const beyond = byLength.filter(({ frame }) => isBeyond(frame, selected.frame, direction));
    return [exact, [...exact, ...beyond]];
  }, [attestations, selected, direction]);

  return (
    <Pane
      title="Examples"
      tools={
        <Switch
          label="Which examples"
          value={show}
          options={[
            ['own', `Own ${formatCount(own.length)}`, GLOSSARY.own],
            ['all', `With ${direction} ${formatCount(all.length)}`, GLOSSARY[direction]],
          ]}
          onChange={(chosen) => go(hrefWith({ show: chosen }), { replace: true })}
        />
      }
    >
      <div className="toolbar">
        <span className="grow">
          {own.length > 0 || !selected.key ? <SlotChips frame={selected.frame} /> : 'All frames'}
        </span>
        <button
          className="primary"
          disabled={own.length === 0 || own[0]!.passive}
          title="Makes a frame of the entry from this observed one, with its shortest example"
          onClick={() => addObservedFrame(verb, selected.frame, own, run)}
        >
          <Plus /> Add to the entry
        </button>
      </div>
      <SentenceList
        key={`${verb} ${selected.key} ${show}`}
        places={show === 'own' ? own : all}
        run={run}
        actions={(attestation, view) => <ExampleToggle attestation={attestation} view={view} />}
      />
    </Pane>
  );
}
