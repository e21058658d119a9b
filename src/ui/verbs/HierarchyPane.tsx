import { useMemo } from 'react';
import { printFrame } from '../../frames/frame';
import type { Direction, FrameNode, Hierarchy } from '../../frames/hierarchy';
import type { Coverage } from '../../lexicon/coverage';
import { Bar } from '../components/Bar';
import { Choice } from '../components/Choice';
import { ExpandableGraph, type Graph } from '../components/ExpandableGraph';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import { Switch } from '../components/Switch';
import { Term } from '../components/Term';
import { formatCount } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { focusOn, useCommands } from '../stores/commands';
import { setPreferences, usePreferences } from '../stores/preferences';
import type { Evidence } from './evidence';
import { Expansion } from './Expansion';
import { Explained } from './Explained';
import { SlotTable } from './SlotTable';

export interface HierarchyView {
  readonly verb: string;
  readonly hierarchy: Hierarchy;
  readonly direction: Direction;
  readonly selected: FrameNode;
  readonly voice: 'active' | 'passive';
  readonly evidence: Evidence;
  readonly coverage: Coverage | undefined;
}

interface Props extends HierarchyView {
  readonly counts: Readonly<Record<Props['voice'], number>>;
}

export function HierarchyPane(props: Props) {
  const { verb, direction, voice, counts, evidence } = props;
  const query = useQuery();
  const spelling = usePreferences((state) => state.spelling);
  const [n = 20, p = 10] = query.expand?.split(',').map(Number) ?? [];
  const view =
    query.view === 'slots' ? 'slots' : query.expand === undefined ? direction : 'expanded';
  const show = (chosen: typeof view) =>
    go(
      hrefWith({
        view: chosen === 'slots' ? chosen : undefined,
        direction: chosen === 'poorer' ? chosen : undefined,
        expand: chosen === 'expanded' ? `${n},${p}` : undefined,
        frame: undefined,
      }),
    );

  return (
    <Pane
      className="hierarchy"
      title={
        <span className="clipped">
          <Term of="frame">Frames</Term> of <i className="serif">{verb}</i>
        </span>
      }
      tools={
        <>
          {counts.passive > 0 && (
            <Choice
              aria-label="Voice"
              value={voice}
              options={(['active', 'passive'] as const).filter((each) => counts[each] > 0)}
              onChange={(chosen) => go(hrefWith({ voice: chosen, frame: undefined }))}
            />
          )}
          <Choice
            aria-label="Spelling of slots"
            title="Spelling of slots"
            value={spelling}
            options={[
              ['thesis', 'na#4'],
              ['vallex', 'na+4'],
            ]}
            onChange={(chosen) => setPreferences({ spelling: chosen })}
          />
        </>
      }
    >
      <div className="toolbar">
        <Switch
          label="View"
          value={view}
          options={[
            ['richer', 'Richer', 'From the empty frame to frames with more slots'],
            ['poorer', 'Poorer', 'From all slots together to frames with fewer'],
            ['expanded', 'Typical', 'Only the frames where expansion by (n, p) stops'],
            ['slots', 'Slots', 'Each form alone: is it an argument or an adjunct?'],
          ]}
          onChange={show}
        />
        {view === 'expanded' && <Expansion n={n} p={p} />}
      </div>
      {view === 'slots' ? (
        <SlotTable slots={evidence.slots} />
      ) : (
        <FrameTree
          key={`${verb} ${voice} ${view}`}
          {...props}
          {...(view === 'expanded' && { n, p })}
        />
      )}
    </Pane>
  );
}

function FrameTree(props: Props & { n?: number; p?: number }) {
  const {
    verb,
    hierarchy,
    direction,
    selected,
    voice,
    counts,
    evidence,
    coverage,
    n,
    p = 0,
  } = props;
  const spelling = usePreferences((state) => state.spelling);
  const graph = useMemo(
    (): Graph<FrameNode> => ({
      roots: n === undefined ? [hierarchy.top(direction)] : hierarchy.expand(n, p),
      keyOf: ({ key }) => key,
      textOf: ({ frame }) => printFrame(frame, spelling),
      hasChildren: (node) => (direction === 'richer' ? node.richer : node.frame.length) > 0,
      childrenOf: (node) => hierarchy.childrenOf(node, direction),
    }),
    [hierarchy, direction, n, p, spelling],
  );
  useCommands([
    {
      label: 'Move into the hierarchy',
      keys: 'h',
      run: () => focusOn(document.querySelector('.expandable-graph')),
    },
  ]);
  return (
    <>
      <p className="legend muted">
        <span className="grow">
          <span className="chip hollow">
            <Term of="adjunct" />
          </span>
        </span>
        <span className="swatch own" /> <Term of="own" />
        <span className="swatch" /> <Term of={direction} />
      </p>
      <ExpandableGraph
        label={`Frames of ${verb}`}
        graph={graph}
        selectedPath={hierarchy.pathTo(selected, graph.roots, direction)}
        onSelect={({ key }) => go(hrefWith({ frame: key, show: undefined }), { replace: true })}
      >
        {(node) => (
          <>
            <span className="grow">
              {direction === 'poorer' && node.own === 0 && node.key ? (
                <span className="muted">all {node.frame.length} slots</span>
              ) : (
                <SlotChips
                  frame={node.frame}
                  evidence={voice === 'active' ? evidence.slots : undefined}
                />
              )}
            </span>
            <span className="number">
              {formatCount(node.own)}
              <span className="muted"> + {formatCount(node[direction])}</span>
            </span>
            <Bar first={node.own} second={node[direction]} whole={counts[voice]} />
            {coverage && <Explained node={node} direction={direction} coverage={coverage} />}
          </>
        )}
      </ExpandableGraph>
    </>
  );
}
