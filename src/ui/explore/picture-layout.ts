import { least, max, mean, scaleSqrt } from 'd3';
import { groupBy } from '../../common/collections';
import type { Direction, FrameNode, Hierarchy } from '../../frames/hierarchy';
import { formatCount } from '../format';

/** How many more children each unfolding shows. A common verb's frame can have dozens. */
export const CHILDREN_AT_ONCE = 6;

const ROW = 40;
const MAX_RADIUS = 15;
const GAP = 44;
const MARGIN = 14;
const LETTER_WIDTH = 6.6;

interface PlacedNode {
  readonly node: FrameNode;
  readonly label: string;
  readonly x: number;
  readonly y: number;
  /** Where its label ends, and its edges start. */
  readonly end: number;
  /** The areas are as the counts: of the whole branch, and of the frame itself. */
  readonly radius: number;
  readonly ownRadius: number;
  /** Children that are not drawn. */
  readonly hidden: number;
}

type Point = readonly [x: number, y: number];

interface Edge {
  readonly source: PlacedNode;
  readonly target: PlacedNode;
  /** It runs level within a column, and bends only between two, where there are no labels. */
  readonly points: readonly Point[];
}

interface Column {
  readonly left: number;
  readonly right: number;
  readonly nodes: readonly PlacedNode[];
}

interface Picture {
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly Edge[];
  readonly width: number;
  readonly height: number;
}

interface Options {
  readonly direction: Direction;
  /** By a frame's key, how many of its children to show. */
  readonly unfolded: ReadonlyMap<string, number>;
  /** Frames that are drawn whatever is folded. */
  readonly pinned: readonly FrameNode[];
  readonly labelOf: (node: FrameNode) => string;
}

/** A column for each number of slots. A frame is drawn once, with an edge from each parent in view. */
export function layOutHierarchy(
  hierarchy: Hierarchy,
  { direction, unfolded, pinned, labelOf }: Options,
): Picture {
  const childrenOf = (node: FrameNode) => hierarchy.childrenOf(node, direction);
  const weightOf = (node: FrameNode) => node.own + node[direction];
  const top = hierarchy.top(direction);
  const visible = new Set([top, ...pinned]);
  for (const node of visible) {
    for (const child of childrenOf(node).slice(0, unfolded.get(node.key) ?? 0)) visible.add(child);
  }

  const depthOf = ({ frame }: FrameNode) => Math.abs(frame.length - top.frame.length);
  const columns = [...groupBy(visible, depthOf)]
    .sort(([a], [b]) => a - b)
    .map(([, nodes]) => nodes);
  const height = ROW * max(columns, ({ length }) => length)! + 2 * MARGIN;
  const radiusOf = scaleSqrt([0, weightOf(top)], [0, MAX_RADIUS]);
  const placed = new Map<FrameNode, PlacedNode>();
  const parentsOf = (node: FrameNode) =>
    [...placed.values()].filter((each) => childrenOf(each.node).includes(node));
  const edges: Edge[] = [];
  const done: Column[] = [];
  for (const column of columns) {
    const left = done.length > 0 ? done.at(-1)!.right + GAP : MARGIN;
    // A frame stands level with its parents, which keeps the edges from crossing much.
    const sorted = column
      .map((node) => ({ node, parents: parentsOf(node) }))
      .map((each) => ({ ...each, level: mean(each.parents, ({ y }) => y) ?? 0 }))
      .sort((a, b) => a.level - b.level || weightOf(b.node) - weightOf(a.node));
    const x = left + max(column, (node) => radiusOf(weightOf(node)))!;
    const nodes = sorted.map(({ node, parents }, i) => {
      const label = labelOf(node);
      const radius = Math.max(2.5, radiusOf(weightOf(node)));
      const target = {
        node,
        label,
        x,
        y: height / 2 + ROW * (i - (column.length - 1) / 2),
        end:
          x +
          radius +
          8 +
          LETTER_WIDTH * Math.max(label.length, 7, formatCount(weightOf(node)).length + 3),
        radius,
        ownRadius: radiusOf(node.own),
        hidden: childrenOf(node).filter((child) => !visible.has(child)).length,
      };
      placed.set(node, target);
      edges.push(
        ...parents.map((source) => ({ source, target, points: route(source, target, done) })),
      );
      return target;
    });
    done.push({ left, right: max(nodes, ({ end }) => end)!, nodes });
  }
  return { nodes: [...placed.values()], edges, width: done.at(-1)!.right + MARGIN, height };
}

/** A column that lies between the two is passed between its rows. */
function route(source: PlacedNode, target: PlacedNode, columns: readonly Column[]): Point[] {
  const [own, ...between] = columns.filter(({ right }) => right >= source.end);
  const passages = between.flatMap(({ left, right, nodes }): Point[] => {
    const lanes = [nodes[0]!.y - ROW / 2, ...nodes.map(({ y }) => y + ROW / 2)];
    const y = least(lanes, (lane) => Math.abs(lane - (source.y + target.y) / 2))!;
    return [
      [left, y],
      [right, y],
    ];
  });
  return [
    [source.end, source.y],
    [own!.right, source.y],
    ...passages,
    [target.x - target.radius, target.y],
  ];
}
