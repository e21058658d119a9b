import { useMemo } from 'react';
import { frameFromKey } from '../../frames/frame';
import { Hierarchy } from '../../frames/hierarchy';
import type { Coverage } from '../../lexicon/coverage';
import { EmptyState } from '../components/EmptyState';
import { EntryPane } from '../entry/EntryPane';
import { href, useQuery } from '../location';
import { useCorpus } from '../stores/corpus';
import { useEntriesOf } from '../stores/entries';
import { useWork } from '../stores/work';
import { useCoverage, useEvidence, type Evidence } from './evidence';
import { ExamplesPane } from './ExamplesPane';
import { HierarchyPane } from './HierarchyPane';
import { VerbList } from './VerbList';
import './verbs.css';

export default function VerbsScreen() {
  const verbs = useCorpus(({ summary }) => summary?.verbs);
  const hasEntries = useWork((state) => state.entries.size > 0);
  const { verb } = useQuery();
  if (!verbs?.length && !hasEntries) {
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
      <VerbList counts={verbs} selected={verb} />
      {verb === undefined ? (
        <EmptyState title="Pick a verb">
          <p>You will see its frames, the sentences behind each, and its dictionary entry.</p>
          <p>
            <kbd>w</kbd> opens the most frequent one with no entry, and <kbd>?</kbd> lists the keys.
          </p>
        </EmptyState>
      ) : (
        <VerbPanes wanted={verb} />
      )}
    </div>
  );
}

function VerbPanes({ wanted }: { wanted: string }) {
  const { value, error } = useEvidence(wanted);
  const { verb = wanted, evidence } = error ? {} : (value ?? {});
  const coverage = useCoverage(useEntriesOf(verb), evidence);
  if (!value && !error) return <div className="pane" />;
  return (
    <div className="screen verb-panes">
      {evidence ? (
        <Frames verb={verb} evidence={evidence} coverage={coverage} />
      ) : (
        <div className="no-evidence">
          <EmptyState title={error ?? `The corpus has no frames of ${verb}`}>
            <p>Add more text on the Corpus screen, or filter less of it out.</p>
          </EmptyState>
        </div>
      )}
      <EntryPane key={verb} lemma={verb} evidence={evidence} coverage={coverage} />
    </div>
  );
}

interface FramesProps {
  readonly verb: string;
  readonly evidence: Evidence;
  readonly coverage: Coverage | undefined;
}

function Frames({ verb, evidence, coverage }: FramesProps) {
  const query = useQuery();
  const { attestations } = evidence;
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
  const view = {
    verb,
    evidence,
    hierarchy,
    direction,
    selected: asked && (asked.own > 0 || !asked.key) ? asked : hierarchy.top(direction),
    voice: isPassive ? 'passive' : 'active',
    // Entries describe the active, so passives are neither explained nor unexplained.
    coverage: isPassive ? undefined : coverage,
  } as const;
  return (
    <>
      <HierarchyPane
        {...view}
        counts={{ active: attestations.length - passives, passive: passives }}
      />
      <ExamplesPane {...view} attestations={inVoice} />
    </>
  );
}
