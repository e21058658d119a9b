import { useCallback, useMemo, useState } from 'react';
import type { Span } from '../../ax/program';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import type { UserGrammar } from '../../storage/work';
import { viewPool } from '../../workers/pool';
import { Pane } from '../components/Pane';
import { Switch } from '../components/Switch';
import { useLoaded } from '../components/useLoaded';
import { useSettled } from '../components/useSettled';
import { plural } from '../format';
import { go, href, hrefWith, useQuery } from '../location';
import { useUserLibrary } from '../stores/recipe';
import { saveSource } from './actions';
import { CodeEditor } from './editor/CodeEditor';
import { GrammarTools } from './GrammarTools';
import { ProblemList } from './ProblemList';
import { Results } from './Results';
import { ScratchPad } from './ScratchPad';
import { TraceTab } from './TraceTab';
import { useHost, useTrial } from './useTrial';

interface Props {
  readonly name: string;
  readonly source: string;
  /** Undefined for a built-in grammar. */
  readonly own: UserGrammar | undefined;
}

const TYPING_PAUSE_MS = 300;

export function Workbench({ name, source, own }: Props) {
  const { tab = 'results', sample = '500', at } = useQuery();
  const current = useUserLibrary();
  const settled = useSettled(
    useMemo(() => ({ name, source, library: current }), [name, source, current]),
    TYPING_PAUSE_MS,
  );
  const { library } = settled;
  const { value: check } = useLoaded(
    useCallback(async () => {
      const { name, source, library } = settled;
      return { ...(await viewPool.run('checkGrammar', [name, source, library])), source };
    }, [settled]),
  );
  const host = useHost(settled.name, check?.runsNothing ?? false, library);
  const trial = useTrial(host, library, Number(sample) || 500);
  const run = trial.value;

  const [reveal, setReveal] = useState(
    at ? { from: Number(at) || 0, to: Number(at) || 0 } : undefined,
  );
  const showSpan = ({ grammar, from, to }: Span) => {
    if (grammar === name) setReveal({ from, to });
    else go(hrefWith({ name: grammar, at: String(from), show: undefined }));
  };
  const hits = useMemo(
    () =>
      run?.trial.parts.flatMap(({ kind, span, hits }, index) =>
        span.grammar === name
          ? {
              offset: span.from,
              count: hits.length,
              title: `${kind === 'rule' ? 'Applies in' : 'Removes a reading of'} ${plural(hits.length, 'sentence')}`,
              open: () =>
                go(
                  hrefWith({
                    tab: kind === 'rule' ? 'rules' : undefined,
                    rules: undefined,
                    show: `hits:${index}`,
                  }),
                ),
            }
          : [],
      ) ?? [],
    [run, name],
  );

  return (
    <div className="screen workbench">
      <Pane
        title={
          <>
            <span className="clipped">{name}</span>
            {!own && <span className="muted">read only</span>}
          </>
        }
        tools={<GrammarTools name={name} source={source} own={own} />}
      >
        <CodeEditor
          source={source}
          onChange={own && ((text) => saveSource(own, text))}
          check={check}
          grammars={[...library.grammars.map(([each]) => each), ...BUILT_IN_GRAMMARS.keys()]}
          hits={!run || run.library === current ? hits : undefined}
          reveal={reveal}
        />
        <ProblemList diagnostics={check?.diagnostics ?? []} onShow={showSpan} />
      </Pane>
      <Pane
        title={
          host === settled.name ? (
            'On the corpus'
          ) : (
            <span className="clipped">
              Within <a href={href('/grammars', { name: host })}>{host}</a>
            </span>
          )
        }
        tools={
          <Switch
            label="Tool"
            value={tab}
            options={[
              ['results', 'Results'],
              ['rules', 'Rules'],
              ['trace', 'Trace'],
              ['scratch', 'Scratch pad'],
            ]}
            onChange={(chosen) => go(hrefWith({ tab: chosen }))}
          />
        }
      >
        {tab === 'trace' && <TraceTab grammar={host} library={library} onShow={showSpan} />}
        {tab === 'scratch' && <ScratchPad grammar={settled.name} library={library} />}
        {tab !== 'trace' && tab !== 'scratch' && (
          <Results trial={trial} sample={sample} byRule={tab === 'rules'} onShow={showSpan} />
        )}
      </Pane>
    </div>
  );
}
