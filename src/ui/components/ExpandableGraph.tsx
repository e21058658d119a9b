import { ChevronRight } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import {
  Button,
  ListLayout,
  Tree,
  TreeItem,
  TreeItemContent,
  Virtualizer,
  type Key,
} from 'react-aria-components';
import './ExpandableGraph.css';

/** Any directed graph. Children are asked for only when their parent is unfolded. */
export interface Graph<Node> {
  readonly roots: readonly Node[];
  /** Unique among siblings, and with no line break. */
  keyOf(node: Node): string;
  textOf(node: Node): string;
  hasChildren(node: Node): boolean;
  childrenOf(node: Node): readonly Node[];
}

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

const LAYOUT = { estimatedRowHeight: 28 };

/** A node can be reached in several ways, so a row is named by its whole path. */
const rowOf = (parent: string, key: string) => `${parent}\n${key}`;

/** A graph shown as a tree that unfolds from the keyboard (Bojar 2002, appendix C). */
export function ExpandableGraph<Node>(props: Props<Node>) {
  const { label, graph, selectedPath = [], onSelect, onUnfold, children } = props;
  const pathRows = selectedPath.reduce<string[]>(
    (rows, node) => [...rows, rowOf(rows.at(-1) ?? '', graph.keyOf(node))],
    [],
  );
  const target = pathRows.at(-1);
  const unfoldedToTarget = pathRows.slice(0, Math.max(1, pathRows.length - 1));
  const [expanded, setExpanded] = useState(() => new Set<Key>(unfoldedToTarget));
  const [selected, setSelected] = useState(target);
  const [lastTarget, setLastTarget] = useState(target);
  if (target !== lastTarget) {
    setLastTarget(target);
    if (selected?.split('\n').at(-1) !== target?.split('\n').at(-1)) {
      setSelected(target);
      setExpanded(new Set([...expanded, ...unfoldedToTarget]));
    }
  }

  function rowsInView(nodes: readonly Node[], parent: string): string[] {
    return nodes.flatMap((node) => {
      const row = rowOf(parent, graph.keyOf(node));
      return [row, ...(expanded.has(row) ? rowsInView(graph.childrenOf(node), row) : [])];
    });
  }

  const scroller = useRef<HTMLDivElement>(null);
  const reveal = useEffectEvent(() => {
    const element = scroller.current!;
    const selectedRow = () => element.querySelector('[aria-selected="true"]');
    // A row that is far away has not been drawn yet, so first go to about where it will be.
    if (!selectedRow())
      element.scrollTop =
        (rowsInView(graph.roots, '').indexOf(selected ?? '') - 2) * LAYOUT.estimatedRowHeight;
    selectedRow()?.scrollIntoView({ block: 'nearest' });
  });
  useEffect(() => {
    const frame = requestAnimationFrame(() => reveal());
    return () => cancelAnimationFrame(frame);
  }, [selected]);

  function nodeAt(row: Key): Node {
    const [first, ...rest] = String(row).split('\n').slice(1);
    const among = (nodes: readonly Node[], key?: string) =>
      nodes.find((n) => graph.keyOf(n) === key)!;
    return rest.reduce(
      (node, key) => among(graph.childrenOf(node), key),
      among(graph.roots, first),
    );
  }

  function item(node: Node, parent: string): ReactNode {
    const row = rowOf(parent, graph.keyOf(node));
    const hasChildren = graph.hasChildren(node);
    return (
      <TreeItem key={row} id={row} textValue={graph.textOf(node)} hasChildItems={hasChildren}>
        <TreeItemContent>
          {hasChildren ? (
            <Button slot="chevron" className="chevron">
              <ChevronRight />
            </Button>
          ) : (
            <span className="chevron" />
          )}
          {children(node)}
        </TreeItemContent>
        {expanded.has(row) && graph.childrenOf(node).map((child) => item(child, row))}
      </TreeItem>
    );
  }

  return (
    <Virtualizer layout={ListLayout} layoutOptions={LAYOUT}>
      <Tree
        ref={scroller}
        className="expandable-graph"
        aria-label={label}
        selectionMode="single"
        selectionBehavior="replace"
        disallowEmptySelection
        expandedKeys={expanded}
        onExpandedChange={(unfolded) => {
          for (const row of unfolded) if (!expanded.has(row)) onUnfold?.(nodeAt(row));
          setExpanded(unfolded);
        }}
        selectedKeys={selected === undefined ? [] : [selected]}
        onSelectionChange={([row]) => {
          setSelected(String(row));
          onSelect?.(nodeAt(row!));
        }}
      >
        {graph.roots.map((root) => item(root, ''))}
      </Tree>
    </Virtualizer>
  );
}
