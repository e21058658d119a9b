import { useMemo } from 'react';
import { printFrame } from '../../frames/frame';
import type { FrameNode } from '../../frames/hierarchy';
import { Bar } from '../components/Bar';
import { Choice } from '../components/Choice';
import { ExpandableGraph } from '../components/ExpandableGraph';
import type { Graph } from '../components/graph-rows';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import { Switch } from '../components/Switch';
import { Term } from '../components/Term';
import { useAfterFirstDraw } from '../components/useAfterFirstDraw';
import { NO_LIST } from '../entry/open-frame';
import { formatCount } from '../format';
import { go, hrefWith, useQuery } from '../location';
import { focusOn } from '../focus';
import { useCommands } from '../stores/commands';
import { setPreferences, usePreferences } from '../stores/preferences';
import { Expansion } from './Expansion';
import { Explained } from './Explained';
import { selectFrame, type HierarchyView } from './hierarchy-view';
import { IgnoredSlots } from './IgnoredSlots';
import { SlotTable } from './SlotTable';

/** From here on, two counts side by side would leave no room for the frame. */
const LONG_COUNT = 100_000;

export function HierarchyPane(props: HierarchyView) {
  const { verb, direction, voice, counts, slots, ignored } = props;
  const query = useQuery();
  const isWhole = useAfterFirstDraw();
  const spelling = usePreferences((state) => state.spelling);
  const view = query.view === 'slots' || query.view === 'typical' ? query.view : direction;
  const show = (chosen: typeof view) =>
    go(
      hrefWith({
        view: chosen === 'slots' || chosen === 'typical' ? chosen : undefined,
        direction: chosen === 'poorer' ? chosen : undefined,
        frame: undefined,
        ...NO_LIST,
      }),
    );
  const isExploring = query.explore !== undefined;
  const toggleExploring = () =>
    go(hrefWith({ ...NO_LIST, explore: isExploring ? undefined : 'picture' }));
  useCommands([
    { label: 'Switch between the entry and exploring', keys: 'v', run: toggleExploring },
  ]);

  return (
    <Pane
      className="hierarchy"
      title={
        <span className="clipped">
          <Term of="frame">Frames</Term> of{' '}
          <i className="serif">{props.evidence.lemmas.join(', ')}</i>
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
            ['typical', 'Typical', 'Only the frames where expansion by (n, p) stops'],
            ['slots', 'Slots', 'Each form alone: is it an argument or an adjunct?'],
          ]}
          onChange={show}
        />
        {view === 'typical' && !isExploring && <Expansion {...props} />}
      </div>
      {view === 'slots' ? (
        <SlotTable slots={slots} />
      ) : (
        <FrameTree
          key={[verb, voice, view, ...ignored].join()}
          {...props}
          fromStops={view === 'typical'}
          marksStops={isExploring}
        />
      )}
      <footer className="row">
        {isWhole ? <IgnoredSlots {...props} /> : <span className="grow" />}
        <button onClick={toggleExploring}>
          {isExploring ? 'Entry' : 'Explore'} <kbd>v</kbd>
        </button>
      </footer>
    </Pane>
  );
}

function FrameTree(props: HierarchyView & { fromStops: boolean; marksStops: boolean }) {
  const { verb, hierarchy, direction, selected, voice, counts, slots, coverage } = props;
  const { stops, fromStops, marksStops } = props;
  const spelling = usePreferences((state) => state.spelling);
  const graph = useMemo(
    (): Graph<FrameNode> => ({
      roots: fromStops ? [...stops] : [hierarchy.top(direction)],
      keyOf: ({ key }) => key,
      textOf: ({ frame }) => printFrame(frame, spelling),
      hasChildren: (node) => (direction === 'richer' ? node.richer : node.frame.length) > 0,
      childrenOf: (node) => hierarchy.childrenOf(node, direction),
    }),
    [hierarchy, direction, fromStops, stops, spelling],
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
        onSelect={selectFrame}
      >
        {(node) => (
          <>
            <span className="grow">
              {direction === 'poorer' && node.own === 0 && node.key ? (
                <span className="muted">all {node.frame.length} slots</span>
              ) : (
                <SlotChips frame={node.frame} evidence={voice === 'active' ? slots : undefined} />
              )}
            </span>
            {marksStops && stops.has(node) && (
              <span
                className="stop-mark"
                role="img"
                aria-label="Expansion stops here"
                title="Expansion stops here"
              />
            )}
            <span className={`number ${counts[voice] >= LONG_COUNT ? 'stacked' : ''}`}>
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
