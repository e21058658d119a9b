import { Trash2 } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import { MEASURES, type Measure } from '../../parsers/score';
import { PARSER_NAMES } from '../../pipeline/parsers';
import { DEFAULT_SETTINGS } from '../../pipeline/settings';
import { listOutsideParses, removeOutsideParse } from '../../storage/outside-parses';
import type { Summary } from '../../storage/results';
import { sidePool } from '../../workers/pool';
import { nameOfSystem, type System } from '../../workers/systems';
import { Choice } from '../components/Choice';
import { EmptyState } from '../components/EmptyState';
import { FileButton } from '../components/FileButton';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { Switch } from '../components/Switch';
import { useLoaded } from '../components/useLoaded';
import { formatCount } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { SentenceList } from '../sentences/SentenceList';
import { useRunContext } from '../stores/corpus';
import { notifyFailure } from '../stores/notices';
import { useUserLibrary } from '../stores/recipe';
import { Confusions, ScoreTable } from './ScoreTables';
import {
  ALL_LENGTHS,
  behind,
  cancelScoring,
  ofLength,
  score,
  useScoring,
  type Scoring,
} from './scoring';
import { TabSwitch } from './TabSwitch';

export function ScoresView({ summary }: { summary: Summary }) {
  const { scoring } = useScoring();
  return (
    <div className="screen trees-screen">
      <ScoreSettings summary={summary} />
      {scoring?.sentences.length ? (
        <Scores scoring={scoring} summary={summary} />
      ) : (
        <EmptyState
          title={scoring ? 'There is nothing to score against' : 'How good are the parsers?'}
        >
          <p>
            Each is compared with the trees that came with the corpus, or that you have reviewed.
          </p>
        </EmptyState>
      )}
    </div>
  );
}

function ScoreSettings({ summary }: { summary: Summary }) {
  const { trees } = summary.recipe.settings;
  const library = useUserLibrary();
  const { scoring, progress } = useScoring();
  const [chosen, setChosen] = useState<readonly System[]>(
    scoring?.request.systems ?? [`parser:${trees.parser}`],
  );
  const [filter, setFilter] = useState(scoring?.request.filter ?? trees.filter);
  const [changed, setChanged] = useState({});
  const { value: outside = [] } = useLoaded(
    useCallback(() => Promise.resolve(changed).then(listOutsideParses), [changed]),
  );
  const grammars = library.grammars.map(([name]) => name);
  const offered = [
    ...[...PARSER_NAMES, ...grammars].map((n) => `parser:${n}` as const),
    ...outside.map((n) => `outside:${n}` as const),
  ];
  const systems = offered.filter((system) => chosen.includes(system));

  const changeFiles = (name: string, work: Promise<void>) =>
    void work.then(
      () => setChanged({}),
      (error: unknown) => notifyFailure(name, error),
    );
  function addOutside(files: File[]) {
    for (const file of files) changeFiles(file.name, sidePool.run('addOutsideParse', [file]));
    setChosen([...chosen, ...files.map(({ name }) => `outside:${name}` as const)]);
  }
  return (
    <Pane title="Parsers" tools={<TabSwitch tab="scores" />}>
      <div className="body stack">
        {offered.map((system) => (
          <div key={system} className="row">
            <label className="row grow">
              <input
                type="checkbox"
                checked={chosen.includes(system)}
                onChange={({ target }) =>
                  setChosen(
                    target.checked ? [...chosen, system] : chosen.filter((s) => s !== system),
                  )
                }
              />
              <span className="clipped">{nameOfSystem(system)}</span>
            </label>
            {system.startsWith('outside:') && (
              <IconButton
                icon={Trash2}
                label={`Remove ${nameOfSystem(system)}`}
                onClick={() => changeFiles(system, removeOutsideParse(nameOfSystem(system)))}
              />
            )}
          </div>
        ))}
        <FileButton title="Another parser’s CoNLL-U of the same sentences" onFiles={addOutside}>
          Add an outside parse
        </FileButton>
        <label className="field">
          <span>Also on the sentences kept by</span>
          <Choice
            value={filter}
            options={[DEFAULT_SETTINGS.trees.filter, ...grammars]}
            onChange={setFilter}
          />
        </label>
        {progress === undefined ? (
          <button
            className="primary"
            disabled={systems.length === 0}
            onClick={() =>
              void score([...summary.blocks.keys()], { systems, filter, library, trees })
            }
          >
            Score
          </button>
        ) : (
          <div className="row">
            <progress className="grow" value={progress} aria-label="Scoring" />
            <button onClick={cancelScoring}>Cancel</button>
          </div>
        )}
      </div>
    </Pane>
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
    () => (scope === 'kept' ? all.filter(({ isKept }) => isKept) : all),
    [all, scope],
  );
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
