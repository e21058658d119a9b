import { memo } from 'react';
import type { Coverage } from '../../lexicon/model/matching/coverage';
import { EmptyState } from '../components/EmptyState';
import { onDemand } from '../components/onDemand';
import { useAfterFirstDraw } from '../components/useAfterFirstDraw';
import { EntryPane } from '../entry/EntryPane';
import { Reference } from '../entry/Reference';
import { SortedContext, useSortedOf } from '../entry/sorted';
import { useKeptFocus } from '../focus';
import { href, useQuery } from '../location';
import { useCorpus } from '../stores/corpus';
import { useLexemesOf } from '../stores/entries';
import { useWork } from '../stores/work';
import { useEvidence, type Evidence } from './evidence';
import { ExamplesPane } from './ExamplesPane';
import { useHierarchyView } from './hierarchy-view';
import { HierarchyPane } from './HierarchyPane';
import { useLearning } from './judgements';
import { SensePanes } from './SensePanes';
import { VerbList } from './VerbList';
import './verbs.css';

const ExplorePanes = onDemand(() => import('../explore/ExplorePanes'));

export default function VerbsScreen() {
  const verbs = useCorpus(({ summary }) => summary?.verbs);
  const hasEntries = useWork((state) => state.entries.size > 0);
  const { verb } = useQuery();
  useLearning();
  useKeptFocus();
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
            <kbd>w</kbd> opens the most frequent unfinished one, and <kbd>?</kbd> lists the keys.
          </p>
        </EmptyState>
      ) : (
        <VerbPanes wanted={verb} />
      )}
    </div>
  );
}

function VerbPanes({ wanted }: { wanted: string }) {
  // The questions that exploring asks are about one lemma.
  const { value, error } = useEvidence(wanted, useQuery().explore === undefined);
  const { verb = wanted, evidence } = error ? {} : (value ?? {});
  if (!value && !error) return <div className="pane" />;
  return <Panes verb={verb} evidence={evidence} error={error} />;
}

interface PanesProps {
  readonly verb: string;
  readonly evidence: Evidence | undefined;
  readonly error: string | undefined;
}

/** The hierarchy, which the user asked for, is drawn first. */
function Panes({ verb, evidence, error }: PanesProps) {
  const sorted = useSortedOf(verb, evidence);
  const isWhole = useAfterFirstDraw();
  const { explore, sense } = useQuery();
  const isExploring = explore !== undefined && evidence !== undefined;
  const unit = useLexemesOf(verb)
    .flatMap(({ units }) => units)
    .find(({ id }) => id === sense);
  return (
    <SortedContext value={sorted}>
      <div className={`screen verb-panes ${isExploring ? 'exploring' : ''}`}>
        {!evidence ? (
          <div className="no-evidence">
            <EmptyState title={error ?? `The corpus has no frames of ${verb}`}>
              <p>Add more text on the Corpus screen, or filter less of it out.</p>
            </EmptyState>
          </div>
        ) : unit && !isExploring ? (
          <SensePanes key={unit.id} evidence={evidence} unit={unit} />
        ) : (
          <Frames verb={verb} evidence={evidence} coverage={sorted.coverage} isWhole={isWhole} />
        )}
        {isWhole && !isExploring && <Reference key={`of ${verb}`} lemma={verb} />}
        {isWhole && !isExploring && <EntryPane key={verb} lemma={verb} />}
      </div>
    </SortedContext>
  );
}

interface FramesProps {
  readonly verb: string;
  readonly evidence: Evidence;
  readonly coverage: Coverage | undefined;
  readonly isWhole: boolean;
}

const Frames = memo(function Frames({ verb, evidence, coverage, isWhole }: FramesProps) {
  const view = useHierarchyView(verb, evidence, coverage);
  const { explore } = useQuery();
  const examples = <ExamplesPane {...view} />;
  return (
    <>
      <HierarchyPane {...view} />
      {isWhole &&
        (explore === undefined ? examples : <ExplorePanes {...view} examples={examples} />)}
    </>
  );
});
