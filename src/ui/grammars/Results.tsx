import { useMemo } from 'react';
import type { Span } from '../../ax/program';
import { increase } from '../../common/collections';
import { MEASURES, percentOf, type Measure } from '../../parsers/score';
import { ruleLanguageOf } from '../../pipeline/parser-names';
import type { Summary } from '../../storage/rows';
import { Choice } from '../components/Choice';
import { EmptyState } from '../components/EmptyState';
import { NoCorpus } from '../components/NoCorpus';
import { FunnelChart, type FunnelRow } from '../components/FunnelChart';
import type { Loaded } from '../components/useLoaded';
import { formatCount, plural } from '../format';
import { go, hrefWith, placeQuery, useQuery } from '../location';
import { SentenceList } from '../sentences/SentenceList';
import { useCorpus, useRunContext } from '../stores/corpus';
import { RuleTable } from './RuleTable';
import { changedIn, selectionOf } from './selection';
import type { TrialResult } from './useTrial';
import { wordingOf } from './wording';

interface Props {
  readonly trial: Loaded<TrialResult | undefined>;
  readonly sample: string;
  readonly byRule: boolean;
  readonly onShow: (span: Span) => void;
}

const select = (show: string) => go(hrefWith({ show }));

export function Results({
  trial: { value: run, error, isLoading },
  sample,
  byRule,
  onShow,
}: Props) {
  const summary = useCorpus((state) => state.summary);
  const { show = 'all' } = useQuery();
  if (!summary?.blocks.size) return <NoCorpus title="No sentences to try it on" />;
  if (!run)
    return (
      <EmptyState title={error ? 'The grammar cannot run yet' : 'Running…'}>
        {error ? <p>{error}</p> : <SampleChoice sample={sample} />}
      </EmptyState>
    );
  const idle = run.trial.parts.filter(({ hits }) => hits.length === 0).length;
  return (
    <>
      <div className="toolbar">
        <SampleChoice sample={sample} />
        <span className={`grow clipped ${error ? 'warning' : 'muted'}`} role="status" title={error}>
          {isLoading ? 'Running…' : error && 'Last run that worked'}
        </span>
        {wordingOf(run.grammar).isIdleSuspect && (
          <a className="button quiet" href={hrefWith({ tab: 'rules', rules: 'idle' })}>
            {idle} never {idle === 1 ? 'fires' : 'fire'}
          </a>
        )}
        <button className="quiet" onClick={() => select('changed')}>
          {formatCount(changedIn(run).length)} changed
        </button>
      </div>
      {run.trial.runaway && (
        <p className="verdict warning">
          The sample was cut short, because “{run.trial.runaway}” keeps running over the budget. A !
          in its arrow or a lower limit may help.
        </p>
      )}
      <div className="trial-overview">
        {byRule ? (
          <RuleTable run={run} show={show} onSelect={select} onShow={onShow} />
        ) : (
          <>
            <Scores run={run} />
            <FunnelChart
              rows={funnelOf(run)}
              total={run.trial.sentences.length}
              selected={show}
              onSelect={select}
            />
          </>
        )}
      </div>
      <Sentences run={run} show={show} summary={summary} />
    </>
  );
}

function SampleChoice({ sample }: { sample: string }) {
  return (
    <Choice
      aria-label="Size of the sample"
      value={sample}
      options={['100', '500', '2000', '10000'].map(
        (n) => [n, `up to ${plural(Number(n), 'sentence')}`] as const,
      )}
      onChange={(size) => go(hrefWith({ sample: size }), { replace: true })}
    />
  );
}

function funnelOf({ grammar, trial: { parts, sentences } }: TrialResult): FunnelRow[] {
  const counts = new Map(parts.flatMap(({ kind, name }) => (kind === 'filter' ? [[name, 0]] : [])));
  let kept = 0;
  for (const { rejectedBy } of sentences) {
    if (rejectedBy === null) kept++;
    else increase(counts, rejectedBy);
  }
  return [
    { id: 'all', label: 'The sample', count: sentences.length, kind: 'total' },
    ...[...counts].map(([label, count]): FunnelRow => ({
      id: `rejected:${label}`,
      label,
      count,
      kind: 'rejected',
    })),
    {
      id: 'kept',
      label: ruleLanguageOf(grammar) === 'ax' ? 'Kept' : 'Parsed whole',
      count: kept,
      kind: 'kept',
    },
  ];
}

const SHORT_NAMES = { uas: 'heads', las: 'labels', whole: 'sentences', frames: 'frames' };

function Scores({ run: { trial, previous } }: { run: TrialResult }) {
  if (trial.tally.sentences === 0) return null;
  const whose = trial.hasLinks ? 'Its trees' : 'The parser on what it keeps';
  return (
    <div className="scores" role="group" aria-label="Scores">
      <p className="muted">
        {whose}, against {plural(trial.tally.sentences, 'known tree')}
      </p>
      {(Object.entries(SHORT_NAMES) as [Measure, string][]).map(([measure, label]) => {
        const percent = percentOf(trial.tally, measure);
        const gain = previous ? percent - percentOf(previous.tally, measure) : 0;
        return (
          <button
            key={measure}
            title={`${MEASURES[measure].title}: show the errors`}
            onClick={() => select(`wrong:${measure}`)}
          >
            <strong>{percent.toFixed(1)}</strong> {label}
            {gain !== 0 && (
              <span className={gain > 0 ? 'success' : 'error'}>
                {gain > 0 ? '+' : '−'}
                {Math.abs(gain).toFixed(1)}
              </span>
            )}
          </button>
        );
      })}
    </div>
  );
}

function Sentences({ run, show, summary }: { run: TrialResult; show: string; summary: Summary }) {
  const { title, sentences } = useMemo(() => selectionOf(run, show), [run, show]);
  return (
    <>
      <h3 className="subheading">
        {title} <span className="muted">{formatCount(sentences.length)}</span>
      </h3>
      <SentenceList
        key={show}
        places={sentences}
        treeQuery={run.trial.hasLinks ? { against: `parser:${run.grammar}` } : undefined}
        run={useRunContext(summary)}
        actions={(place) => (
          <a className="button quiet" href={hrefWith({ tab: 'trace', ...placeQuery(place) })}>
            {place.rejectedBy === null ? 'Trace' : 'Why?'}
          </a>
        )}
      />
    </>
  );
}
