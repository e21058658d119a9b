import { useMemo } from 'react';
import { printFrame } from '../../frames/frame';
import type { Direction, FrameNode, Hierarchy } from '../../frames/hierarchy';
import { Bar } from '../components/Bar';
import { Choice } from '../components/Choice';
import { ExpandableGraph, type Graph } from '../components/ExpandableGraph';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import { Switch } from '../components/Switch';
import { Term } from '../components/Term';
import { formatCount } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { setPreferences, usePreferences } from '../stores/preferences';
import { Expansion } from './Expansion';

export interface HierarchyView {
  readonly verb: string;
  readonly hierarchy: Hierarchy;
  readonly direction: Direction;
  readonly selected: FrameNode;
}

interface Props extends HierarchyView {
  readonly voice: 'active' | 'passive';
  readonly counts: Readonly<Record<Props['voice'], number>>;
}

export function HierarchyPane({ verb, hierarchy, direction, selected, voice, counts }: Props) {
  const { expand } = useQuery();
  const spelling = usePreferences((state) => state.spelling);
  const [n = 20, p = 10] = expand?.split(',').map(Number) ?? [];
  const view = direction === 'poorer' ? 'poorer' : expand === undefined ? 'richer' : 'expanded';

  const graph = useMemo(
    (): Graph<FrameNode> => ({
      roots: view === 'expanded' ? hierarchy.expand(n, p) : [hierarchy.top(direction)],
      keyOf: ({ key }) => key,
      textOf: ({ frame }) => printFrame(frame, spelling),
      hasChildren: (node) => (direction === 'richer' ? node.richer : node.frame.length) > 0,
      childrenOf: (node) => hierarchy.childrenOf(node, direction),
    }),
    [hierarchy, direction, view, n, p, spelling],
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
        counts.passive > 0 && (
          <Choice
            aria-label="Voice"
            value={voice}
            options={(['active', 'passive'] as const)
              .filter((each) => counts[each] > 0)
              .map((each) => [each, `${formatCount(counts[each])} ${each}`] as const)}
            onChange={(chosen) => go(hrefWith({ voice: chosen, frame: undefined }))}
          />
        )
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
          ]}
          onChange={(chosen) =>
            go(
              hrefWith({
                direction: chosen === 'poorer' ? chosen : undefined,
                expand: chosen === 'expanded' ? `${n},${p}` : undefined,
                frame: undefined,
              }),
            )
          }
        />
        <span className="grow" />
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
        {view === 'expanded' && <Expansion n={n} p={p} />}
      </div>
      <p className="legend muted">
        <span className="grow">
          <Term of="slot">slots</Term>
        </span>
        <span className="swatch own" /> <Term of="own" />
        <span className="swatch" /> <Term of={direction} />
      </p>
      <ExpandableGraph
        key={`${verb} ${voice} ${view}`}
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
                <SlotChips frame={node.frame} />
              )}
            </span>
            <span className="number">
              {formatCount(node.own)}
              <span className="muted"> + {formatCount(node[direction])}</span>
            </span>
            <Bar first={node.own} second={node[direction]} whole={counts[voice]} />
          </>
        )}
      </ExpandableGraph>
    </Pane>
  );
}
