import { useMemo } from 'react';
import { MEASURES, type Measure } from '../../parsers/score';
import type { Summary } from '../../storage/rows';
import type { System } from '../../workers/systems';
import { EmptyState } from '../components/EmptyState';
import { Pane } from '../components/Pane';
import { Switch } from '../components/Switch';
import { formatCount } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { SentenceList } from '../sentences/SentenceList';
import { useRunContext } from '../stores/corpus';
import { ScoreSettings } from './ScoreSettings';
import { Confusions, ScoreTable } from './ScoreTables';
import { ALL_LENGTHS, behind, compared, ofLength, useScoring, type Scoring } from './scoring';

export function ScoresView({ summary }: { summary: Summary }) {
  const last = useScoring((state) => state.scoring);
  const isScoring = useScoring(({ progress }) => progress !== undefined);
  // Once a file is removed, its sentences can no longer be opened.
  const scoring = last?.sentences.every(({ block }) => summary.blocks.has(block))
    ? last
    : undefined;
  return (
    <div className="screen trees-screen">
      <ScoreSettings summary={summary} />
      {scoring?.sentences.length ? (
        <Scores scoring={scoring} summary={summary} />
      ) : (
        <EmptyState
          title={
            isScoring
              ? 'Scoring…'
              : scoring
                ? 'There is nothing to score against'
                : 'How good are the parsers?'
          }
        >
          <p>
            Each is compared with the trees that came with the corpus, or that you have reviewed.
          </p>
        </EmptyState>
      )}
    </div>
  );
}

function Scores({
  scoring: { request, sentences: all },
  summary,
}: {
  scoring: Scoring;
  summary: Summary;
}) {
  const { scope = 'all', length = ALL_LENGTHS, cell = 'uas', ...query } = useQuery();
  const system = Math.max(0, request.systems.indexOf(query.system as System));
  const sentences = useMemo(
    () => compared(all, request.systems).filter(({ isKept }) => isKept || scope !== 'kept'),
    [all, request, scope],
  );
  const common = sentences.filter(({ isCommon }) => isCommon).length;
  const places = useMemo(
    () => behind(ofLength(sentences, length), system, cell),
    [sentences, length, system, cell],
  );
  const tables = { sentences, systems: request.systems, selected: { system, length, cell } };
  return (
    <div className="screen scores-view">
      <Pane
        title="Scores"
        tools={
          <Switch
            label="Sentences scored"
            value={scope}
            options={[
              ['all', 'All sentences'],
              ['kept', `Kept by ${request.filter}`],
            ]}
            onChange={(chosen) => go(hrefWith({ scope: chosen }))}
          />
        }
      >
        <div className="body stack">
          {common < sentences.length && request.systems.length > 1 && (
            <p className="warning" role="status">
              Of {formatCount(sentences.length)} sentences, all are scored on the{' '}
              {formatCount(common)} that they have in common. Untick a parse that lacks sentences to
              score the others on more.
            </p>
          )}
          <ScoreTable {...tables} />
          <Confusions {...tables} />
        </div>
      </Pane>
      <Pane
        title={
          <>
            <span className="clipped">
              {cell in MEASURES ? `Errors: ${MEASURES[cell as Measure].title.toLowerCase()}` : cell}
            </span>
            <span className="muted">{formatCount(places.length)}</span>
          </>
        }
      >
        <SentenceList
          key={`${scope} ${system} ${length} ${cell}`}
          places={places}
          run={useRunContext(summary)}
          treeQuery={{ against: request.systems[system] }}
        />
      </Pane>
    </div>
  );
}
