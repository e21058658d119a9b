import { InputError } from '../problem';

/** The plain graph text of Bojar 2002, appendix C.1: lines `id: text` and `from=to`. */
export interface TextGraph {
  readonly roots: readonly string[];
  readonly nodes: ReadonlyMap<string, { readonly text: string; readonly children: string[] }>;
}

export const nodeLine = (id: string, text: string): string =>
  `${id}: ${text.replace(/\s+/g, ' ')}\n`;
export const edgeLine = (from: string, to: string): string => `${from}=${to}\n`;

export function readGraphText(text: string): TextGraph {
  const nodes = new Map<string, { text: string; children: string[] }>();
  const edges = new Map<string, number>();
  text.split('\n').forEach((line, index) => {
    const [, id, mark, rest = ''] = /^\s*([\p{L}\p{N}]+)\s*([:=])(.*)/u.exec(line) ?? [];
    if (id && mark === '=') edges.set(`${id}=${rest.trim()}`, index + 1);
    else if (id && nodes.has(id)) throw new InputError(`The node ${id} is given twice.`, index + 1);
    else if (id) nodes.set(id, { text: rest.trim(), children: [] });
    else if (line.trim()) throw new InputError('Expected "node: text" or "node=node".', index + 1);
  });
  const targets = new Set<string>();
  for (const [edge, line] of edges) {
    const [from, to] = [edge.slice(0, edge.indexOf('=')), edge.slice(edge.indexOf('=') + 1)];
    const unknown = [from, to].find((id) => !nodes.has(id));
    if (unknown !== undefined) throw new InputError(`There is no node "${unknown}".`, line);
    nodes.get(from)!.children.push(to);
    targets.add(to);
  }
  if (nodes.size === 0) throw new InputError('The file has no nodes.');
  return { nodes, roots: rootsOf(nodes, targets) };
}

/** The nodes that no edge leads to, and a way into each cycle that those do not reach. */
function rootsOf(nodes: TextGraph['nodes'], targets: ReadonlySet<string>): string[] {
  const ids = [...nodes.keys()];
  const reached = new Set<string>();
  return [...ids.filter((id) => !targets.has(id)), ...ids].filter((root) => {
    if (reached.has(root)) return false;
    const pending = [root];
    for (let id = pending.pop(); id !== undefined; id = pending.pop()) {
      if (reached.has(id)) continue;
      reached.add(id);
      for (const child of nodes.get(id)!.children) pending.push(child);
    }
    return true;
  });
}
