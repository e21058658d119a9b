import { Lock } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Span } from '../../ax/program';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { ruleLanguageOf, splitParserName } from '../../pipeline/parser-names';
import type { UserGrammar } from '../../storage/rows';
import type { PlacedProposal } from '../../workers/jobs/try-parser';
import { viewPool } from '../../workers/pools';
import { NoCorpus } from '../components/NoCorpus';
import { Pane } from '../components/Pane';
import { Switch } from '../components/Switch';
import { useLoaded } from '../components/useLoaded';
import { useSettled } from '../components/useSettled';
import { plural } from '../format';
import { go, href, hrefWith, useQuery } from '../location';
import { useCorpus } from '../stores/corpus';
import { notify } from '../stores/notices';
import { useUserLibrary } from '../stores/recipe';
import { addGrammar, nameOfCopy, saveSource } from './actions';
import { CodeEditor } from './editor/CodeEditor';
import { GrammarTools } from './GrammarTools';
import { ProblemList } from './ProblemList';
import { Proposals } from './Proposals';
import { Results } from './Results';
import { ScratchPad } from './ScratchPad';
import { TraceTab } from './TraceTab';
import { TrainingProgress } from './Training';
import { useHost, useTrial } from './useTrial';
import { wordingOf } from './wording';

interface Props {
  readonly name: string;
  readonly source: string;
  /** Undefined for a built-in grammar. */
  readonly own: UserGrammar | undefined;
}

const TYPING_PAUSE_MS = 300;

const TABS = [
  ['results', 'Results'],
  ['rules', 'Rules'],
  ['trace', 'Trace'],
  ['scratch', 'Scratch pad'],
  ['proposals', 'Proposals'],
] as const;

export function Workbench({ name, source, own }: Props) {
  const { tab: asked, sample = '500', at } = useQuery();
  const language = ruleLanguageOf(name);
  const summary = useCorpus((state) => state.summary);
  const current = useUserLibrary(language === 'government');
  const settled = useSettled(
    useMemo(() => ({ name, source, library: current }), [name, source, current]),
    TYPING_PAUSE_MS,
  );
  const { library } = settled;
  const { value: check } = useLoaded(async () => {
    const { name, source, library } = settled;
    return { ...(await viewPool.run('checkGrammar', [name, source, library])), source };
  }, [settled]);
  const host = useHost(settled.name, check?.runsNothing ?? false, library);
  const size = Number(sample) || 500;
  const trial = useTrial(host, library, size);
  const tabs = TABS.filter(([id]) =>
    id === 'scratch' ? language === 'ax' : id !== 'proposals' || check?.canPropose,
  );
  const tab = tabs.find(([id]) => id === asked)?.[0] ?? 'results';
  const run = trial.value;

  const [reveal, setReveal] = useState(
    at ? { from: Number(at) || 0, to: Number(at) || 0 } : undefined,
  );
  const showSpan = ({ grammar, from, to }: Span) => {
    if (grammar === name) setReveal({ from, to });
    else go(hrefWith({ name: grammar, at: String(from), show: undefined }));
  };
  function accept({ text, source: changed }: PlacedProposal) {
    let from = 0;
    while (from < source.length && source[from] === changed[from]) from++;
    // The texts may part only inside the new line, or just before it.
    from = changed.lastIndexOf('\n', from) + 1;
    if (own) {
      saveSource(own, changed);
      setReveal({ from, to: from });
    }
    const place = { tab, sample, at: String(from) };
    const added = own ? name : addGrammar(nameOfCopy(name, own), changed, place);
    notify('info', `Added ${text} to ${added}.`);
  }
  const wording = wordingOf(name);
  const hits = useMemo(
    () =>
      run?.trial.parts.flatMap(({ kind, span, hits }, index) =>
        span.grammar === name
          ? {
              offset: span.from,
              count: hits.length,
              isSuspect: hits.length === 0 && wording.isIdleSuspect,
              title: `${kind === 'rule' ? wording.hit : 'Removes a reading of'} ${plural(hits.length, 'sentence')}`,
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
    [run, name, wording],
  );

  return (
    <div className="screen workbench">
      <Pane
        title={
          <>
            <span className="clipped">{name}</span>
            {!own && <Lock className="muted read-only" role="img" aria-label="read only" />}
          </>
        }
        tools={
          <GrammarTools
            name={name}
            source={source}
            own={own}
            canInduce={check?.canInduce ?? false}
          />
        }
      >
        <TrainingProgress />
        <CodeEditor
          isAx={language === 'ax'}
          source={source}
          onChange={own && ((text) => saveSource(own, text))}
          check={check}
          grammars={[...library.grammars.map(([each]) => each), ...BUILT_IN_GRAMMARS.keys()].filter(
            (each) => ruleLanguageOf(each) === 'ax',
          )}
          hits={!run || run.library === current ? hits : undefined}
          reveal={reveal}
        />
        <ProblemList diagnostics={check?.diagnostics ?? []} onShow={showSpan} />
      </Pane>
      <Pane
        title={
          host === settled.name ? (
            'On the corpus'
          ) : language === 'government' ? (
            <span className="clipped">After {splitParserName(host).parser}</span>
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
            options={tabs}
            onChange={(chosen) => go(hrefWith({ tab: chosen }))}
          />
        }
      >
        {tab === 'trace' && <TraceTab grammar={host} library={library} onShow={showSpan} />}
        {tab === 'scratch' && <ScratchPad grammar={settled.name} library={library} />}
        {tab === 'proposals' && !summary?.blocks.size && (
          <NoCorpus title="No sentences to propose rules for" />
        )}
        {tab === 'proposals' && summary && summary.blocks.size > 0 && (
          <Proposals
            grammar={host}
            library={current}
            summary={summary}
            size={size}
            onAccept={accept}
          />
        )}
        {(tab === 'results' || tab === 'rules') && (
          <Results trial={trial} sample={sample} byRule={tab === 'rules'} onShow={showSpan} />
        )}
      </Pane>
    </div>
  );
}
