/** Any directed graph. Children are asked for only when their parent is unfolded. */
export interface Graph<Node> {
  readonly roots: readonly Node[];
  /** Unique among siblings, and with no line break. */
  keyOf(node: Node): string;
  textOf(node: Node): string;
  hasChildren(node: Node): boolean;
  childrenOf(node: Node): readonly Node[];
}

export interface Row<Node> {
  /** A node can be reached in several ways, so a row is named by its whole path. */
  readonly path: string;
  readonly node: Node;
  readonly parent: Row<Node> | undefined;
  /** From 1, as is the position among the siblings. */
  readonly level: number;
  readonly position: number;
  readonly siblings: number;
}

/** The path of each row on the way down through these nodes. */
export function pathsThrough<Node>(graph: Graph<Node>, nodes: readonly Node[]): string[] {
  let path = '';
  return nodes.map((node) => (path += `\n${graph.keyOf(node)}`));
}

export function leadToSameNode(a: string | undefined, b: string | undefined): boolean {
  return a?.split('\n').at(-1) === b?.split('\n').at(-1);
}

/** From the top down, with the children of those that are unfolded. */
export function rowsOf<Node>(graph: Graph<Node>, unfolded: ReadonlySet<string>): Row<Node>[] {
  const rows: Row<Node>[] = [];
  function add(nodes: readonly Node[], parent: Row<Node> | undefined): void {
    const level = (parent?.level ?? 0) + 1;
    nodes.forEach((node, i) => {
      const path = `${parent?.path ?? ''}\n${graph.keyOf(node)}`;
      const row = { path, node, parent, level, position: i + 1, siblings: nodes.length };
      rows.push(row);
      if (unfolded.has(path)) add(graph.childrenOf(node), row);
    });
  }
  add(graph.roots, undefined);
  return rows;
}
