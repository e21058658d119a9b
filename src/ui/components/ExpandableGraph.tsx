import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronRight } from 'lucide-react';
import {
  useEffect,
  useEffectEvent,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { leadToSameNode, pathsThrough, rowsOf, type Graph, type Row } from './graph-rows';
import { indexAfterKey } from './VirtualList';
import './ExpandableGraph.css';

interface Props<Node> {
  readonly label: string;
  readonly graph: Graph<Node>;
  /** One way from a root to the selected node. It is unfolded, unless the node is in view. */
  readonly selectedPath?: readonly Node[];
  readonly onSelect?: (node: Node) => void;
  /** For a graph that has to fetch a node's children first. */
  readonly onUnfold?: (node: Node) => void;
  readonly children: (node: Node) => ReactNode;
}

const ROW_HEIGHT = 30;
const MAX_INDENTS = 9;

/**
 * A graph shown as a tree that unfolds from the keyboard (Bojar 2002, appendix C). React Aria's
 * tree builds every row, seen or not, and a common verb's frame can have thousands of children.
 */
export function ExpandableGraph<Node>(props: Props<Node>) {
  const { label, graph, selectedPath = [], onSelect, onUnfold, children } = props;
  const way = pathsThrough(graph, selectedPath);
  const target = way.at(-1);
  const toTarget = way.slice(0, Math.max(1, way.length - 1));
  const [unfolded, setUnfolded] = useState<ReadonlySet<string>>(() => new Set(toTarget));
  const [selected, setSelected] = useState(target);
  const [lastTarget, setLastTarget] = useState(target);
  if (target !== lastTarget) {
    setLastTarget(target);
    if (!leadToSameNode(selected, target)) {
      setSelected(target);
      setUnfolded(new Set([...unfolded, ...toTarget]));
    }
  }

  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useMemo(() => rowsOf(graph, unfolded), [graph, unfolded]);
  const index = rows.findIndex(({ path }) => path === selected);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (i) => rows[i]!.path,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const reveal = useEffectEvent(() => index >= 0 && virtualizer.scrollToIndex(index));
  useEffect(() => void reveal(), [selected]);

  function select(row: Row<Node> | undefined): void {
    if (!row) return;
    setSelected(row.path);
    onSelect?.(row.node);
  }

  function toggle({ path, node }: Row<Node>): void {
    const others = [...unfolded].filter((each) => each !== path);
    if (!unfolded.has(path)) onUnfold?.(node);
    setUnfolded(new Set(unfolded.has(path) ? others : [...others, path]));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const row = rows[index];
    const moved = indexAfterKey(key, index, rows.length);
    if (event.altKey || event.metaKey) return;
    if (moved !== undefined) select(rows[moved]);
    else if (!row || !['ArrowLeft', 'ArrowRight', 'Enter'].includes(key)) return;
    else {
      const canToggle = graph.hasChildren(row.node);
      const isOpen = canToggle && unfolded.has(row.path);
      if (key === 'ArrowLeft' && !isOpen) select(row.parent);
      else if (key === 'ArrowRight' && isOpen) select(rows[index + 1]);
      else if (canToggle) toggle(row);
    }
    event.preventDefault();
  }

  const shown = virtualizer.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="expandable-graph"
      role="treegrid"
      tabIndex={0}
      data-keeps-place
      aria-label={label}
      aria-activedescendant={
        shown.some((each) => each.index === index) ? `${id}-${index}` : undefined
      }
      onKeyDown={onKeyDown}
    >
      <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
        {shown.map(({ index: i, start }) => {
          const row = rows[i]!;
          const { path, node, level } = row;
          const isOpen = graph.hasChildren(node) ? unfolded.has(path) : undefined;
          return (
            <div
              key={path}
              ref={virtualizer.measureElement}
              id={`${id}-${i}`}
              data-index={i}
              role="row"
              aria-label={graph.textOf(node)}
              aria-level={level}
              aria-posinset={row.position}
              aria-setsize={row.siblings}
              aria-expanded={isOpen}
              aria-selected={i === index}
              style={{ top: start }}
              onClick={() => select(row)}
              onDoubleClick={() => isOpen !== undefined && toggle(row)}
            >
              <div role="gridcell" style={{ marginLeft: 14 * Math.min(level - 1, MAX_INDENTS) }}>
                <Chevron isOpen={isOpen} onPress={() => toggle(row)} />
                {children(node)}
              </div>
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** It leaves the selection where it is, and the focus with the tree. */
function Chevron({ isOpen, onPress }: { isOpen: boolean | undefined; onPress: () => void }) {
  if (isOpen === undefined) return <span className="chevron" />;
  return (
    <button
      className="chevron"
      tabIndex={-1}
      aria-label={isOpen ? 'Collapse' : 'Expand'}
      onFocus={({ target }) => target.closest<HTMLElement>('[role=treegrid]')?.focus()}
      onDoubleClick={(event) => event.stopPropagation()}
      onClick={(event) => {
        event.stopPropagation();
        onPress();
      }}
    >
      <ChevronRight />
    </button>
  );
}
