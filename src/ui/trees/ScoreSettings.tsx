import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import {
  CZECH_GOVERNMENT,
  fullParserName,
  governmentOf,
  PARSER_NAMES,
  ruleLanguageOf,
} from '../../pipeline/parser-names';
import { DEFAULT_SETTINGS } from '../../pipeline/settings';
import { listOutsideParses, removeOutsideParse } from '../../storage/outside-parses';
import type { Summary } from '../../storage/rows';
import { sidePool } from '../../workers/pools';
import { nameOfSystem, type System } from '../../workers/systems';
import { Choice } from '../components/Choice';
import { FileButton } from '../components/FileButton';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { useLoaded } from '../components/useLoaded';
import { notifyFailure } from '../stores/notices';
import { useUserLibrary } from '../stores/recipe';
import { cancelScoring, score, useScoring } from './scoring';
import { TabSwitch } from './TabSwitch';

export function ScoreSettings({ summary }: { summary: Summary }) {
  const { trees } = summary.recipe.settings;
  const library = useUserLibrary(true);
  const { scoring, progress } = useScoring();
  const [chosen, setChosen] = useState<readonly System[]>(
    scoring?.request.systems ?? [`parser:${fullParserName(trees)}`],
  );
  const [filter, setFilter] = useState(scoring?.request.filter ?? trees.filter);
  const [changed, setChanged] = useState({});
  const { value: outside = [] } = useLoaded(
    () => Promise.resolve(changed).then(listOutsideParses),
    [changed],
  );
  const own = library.grammars.map(([name]) => name);
  const grammars = own.filter((name) => ruleLanguageOf(name) === 'ax');
  const parsers = [
    ...PARSER_NAMES,
    ...own.filter((name) => ruleLanguageOf(name) !== 'government'),
    fullParserName({ ...trees, government: governmentOf(trees) || CZECH_GOVERNMENT }),
  ].filter(Boolean);
  const offered = [
    ...parsers.map((n) => `parser:${n}` as const),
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
              <span className="system-name">{nameOfSystem(system)}</span>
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
