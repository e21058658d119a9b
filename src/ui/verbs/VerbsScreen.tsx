import { useCallback, useMemo } from 'react';
import { frameFromKey } from '../../frames/frame';
import { Hierarchy } from '../../frames/hierarchy';
import type { PlacedAttestation } from '../../storage/attestations';
import { loadAttestations, type Summary } from '../../storage/results';
import { EmptyState } from '../components/EmptyState';
import { useLoaded } from '../components/useLoaded';
import { EntryPane } from '../entry/EntryPane';
import { href, useQuery } from '../location';
import { useCorpus } from '../stores/corpus';
import { useWork } from '../stores/work';
import { ExamplesPane } from './ExamplesPane';
import { HierarchyPane } from './HierarchyPane';
import { VerbList } from './VerbList';
import './verbs.css';

export default function VerbsScreen() {
  const summary = useCorpus((state) => state.summary);
  const hasEntries = useWork((state) => state.entries.size > 0);
  const { verb } = useQuery();
  if (!summary?.verbs.length && !hasEntries) {
    return (
      <EmptyState title="No verbs yet">
        <p>
          Add a file or the demo on the <a href={href('/corpus')}>Corpus</a> screen. If you have,
          its funnel shows where the sentences went.
        </p>
      </EmptyState>
    );
  }
  return (
    <div className="screen verbs-screen">
      <VerbList counts={summary?.verbs} selected={verb} />
      {verb === undefined ? (
        <EmptyState title="Pick a verb">
          <p>You will see its frames, the sentences behind each, and its dictionary entry.</p>
        </EmptyState>
      ) : (
        <div className="screen verb-panes">
          {summary ? <Evidence verb={verb} summary={summary} /> : <NoEvidence verb={verb} />}
          <EntryPane key={verb} lemma={verb} />
        </div>
      )}
    </div>
  );
}

function Evidence({ verb, summary }: { verb: string; summary: Summary }) {
  const { value, error } = useLoaded(
    useCallback(
      async () => ({ verb, summary, attestations: await loadAttestations(verb, summary) }),
      [verb, summary],
    ),
  );
  if (error) return <NoEvidence verb={verb} cause={error} />;
  if (!value) return <div className="pane no-evidence" />;
  if (value.attestations.length === 0) return <NoEvidence verb={value.verb} />;
  return <Frames {...value} />;
}

function NoEvidence({ verb, cause }: { verb: string; cause?: string }) {
  return (
    <div className="no-evidence">
      <EmptyState title={cause ?? `The corpus has no frames of ${verb}`}>
        <p>Add more text on the Corpus screen, or filter less of it out.</p>
      </EmptyState>
    </div>
  );
}

interface FramesProps {
  readonly verb: string;
  readonly summary: Summary;
  readonly attestations: readonly PlacedAttestation[];
}

function Frames({ verb, summary, attestations }: FramesProps) {
  const query = useQuery();
  const passives = attestations.filter(({ passive }) => passive).length;
  const isPassive = passives > 0 && (query.voice === 'passive' || passives === attestations.length);
  const inVoice = useMemo(
    () => attestations.filter(({ passive }) => passive === isPassive),
    [attestations, isPassive],
  );
  const hierarchy = useMemo(
    () => new Hierarchy(inVoice.map(({ frame }) => ({ frame, count: 1 }))),
    [inVoice],
  );
  const direction = query.direction === 'poorer' ? 'poorer' : 'richer';
  const asked = query.frame === undefined ? undefined : hierarchy.node(frameFromKey(query.frame));
  const selected = asked && (asked.own > 0 || !asked.key) ? asked : hierarchy.top(direction);
  const view = { verb, hierarchy, direction, selected } as const;
  return (
    <>
      <HierarchyPane
        {...view}
        voice={isPassive ? 'passive' : 'active'}
        counts={{ active: attestations.length - passives, passive: passives }}
      />
      <ExamplesPane {...view} summary={summary} attestations={inVoice} />
    </>
  );
}
