import { useMemo, useState } from 'react';
import type { Span } from '../../ax/program';
import type { TextGraph } from '../../formats/frames/graph-text';
import type { UserLibrary } from '../../pipeline/library';
import type { StepView, TraceOverview, TraceRequest } from '../../workers/jobs/trace';
import { viewPool } from '../../workers/pools';
import { EmptyState } from '../components/EmptyState';
import { ExpandableGraph } from '../components/ExpandableGraph';
import type { Graph } from '../components/graph-rows';
import { FeatureMatrix } from '../components/FeatureMatrix';
import { FileButton } from '../components/FileButton';
import { useLoaded } from '../components/useLoaded';
import { useQuery } from '../location';
import { notifyFailure } from '../stores/notices';
import { usePreferences } from '../stores/preferences';

interface Props {
  readonly grammar: string;
  readonly library: UserLibrary;
  readonly onShow: (span: Span) => void;
}

export function TraceTab({ grammar, library, onShow }: Props) {
  const { block, index } = useQuery();
  const layer = usePreferences(({ trees }) => trees.layer);
  const [log, setLog] = useState<{ name: string; graph: TextGraph }>();
  const { value, error } = useLoaded(async () => {
    if (block === undefined) return undefined;
    const request = { grammar, library, layer, block, index: Number(index) };
    return { request, overview: await viewPool.run('traceOverview', [request]) };
  }, [grammar, library, layer, block, index]);
  const openLog = ([file]: File[]) => {
    if (!file) return;
    viewPool.run('openGraphText', [file]).then(
      (graph) => setLog({ name: file.name, graph }),
      (failure: unknown) => notifyFailure(file.name, failure),
    );
  };
  return (
    <>
      <div className="toolbar">
        <p className="grow serif" dir="auto">
          {log?.name ?? value?.overview.text}
        </p>
        {log && <button onClick={() => setLog(undefined)}>Close</button>}
        <FileButton
          multiple={false}
          onFiles={openLog}
          title='From "ramec ax --log", or any graph in lines of "node: text" and "node=node"'
        >
          Open a log
        </FileButton>
      </div>
      {log && <LogGraph key={log.name} graph={log.graph} />}
      {!log && value && !error && (
        <SentenceTrace key={JSON.stringify(value.request)} {...value} onShow={onShow} />
      )}
      {!log && (!value || error) && (
        <EmptyState title={error ? 'The grammar cannot run yet' : 'No sentence is traced'}>
          <p>{error ?? 'Press Trace or Why? under a sentence in the results.'}</p>
        </EmptyState>
      )}
    </>
  );
}

interface TraceProps extends Pick<Props, 'onShow'> {
  readonly request: TraceRequest;
  readonly overview: TraceOverview;
}

function SentenceTrace({ request, overview, onShow }: TraceProps) {
  const [known, setKnown] = useState(overview.known);
  const [selected, setSelected] = useState<StepView>();
  const graph = useMemo(
    (): Graph<StepView> => ({
      roots: known.get('')!,
      keyOf: ({ address }) => address,
      textOf: ({ text }) => text,
      hasChildren: ({ hasChildren }) => hasChildren,
      childrenOf: ({ address }) => known.get(address) ?? [],
    }),
    [known],
  );
  function unfold({ address }: StepView) {
    if (known.has(address)) return;
    viewPool.run('traceSteps', [request, address]).then(
      (steps) => setKnown((before) => new Map(before).set(address, steps)),
      (failure: unknown) => notifyFailure('The trace', failure),
    );
  }
  return (
    <>
      <p className={`verdict ${overview.isKept ? 'success' : 'error'}`} role="status">
        {overview.verdict}
      </p>
      <ExpandableGraph
        label="Trace"
        graph={graph}
        selectedPath={overview.decisive}
        onSelect={setSelected}
        onUnfold={unfold}
      >
        {({ text, tone }) => <span className={`grow trace-step ${tone}`}>{text}</span>}
      </ExpandableGraph>
      {(selected?.structure ?? selected?.span) && (
        <div className="step-detail" tabIndex={0} role="group" aria-label="The selected step">
          {selected.structure && <FeatureMatrix structure={selected.structure} />}
          {selected.span && (
            <button onClick={() => onShow(selected.span!)}>Show in the grammar</button>
          )}
        </div>
      )}
    </>
  );
}

function LogGraph({ graph: { roots, nodes } }: { graph: TextGraph }) {
  const graph: Graph<string> = {
    roots,
    keyOf: (id) => id,
    textOf: (id) => nodes.get(id)!.text || id,
    hasChildren: (id) => nodes.get(id)!.children.length > 0,
    childrenOf: (id) => nodes.get(id)!.children,
  };
  return (
    <ExpandableGraph label="Log" graph={graph}>
      {(id) => <span className="grow trace-step">{graph.textOf(id)}</span>}
    </ExpandableGraph>
  );
}
