import { Command, InvalidArgumentError, Option } from 'commander';
import { readFrameTable } from '../../formats/frames/frame-table';
import { printFrame } from '../../frames/frame';
import type { FrameRow } from '../../frames/frame-table';
import { Hierarchy, type Direction, type FrameNode } from '../../frames/hierarchy';
import { withFile } from '../input/files';
import { Failure, printLines } from '../output/output';

interface Options {
  readonly table?: readonly string[];
  readonly expand?: readonly [n: number, p: number];
  readonly reverse?: true;
  readonly json?: true;
}

export const command = new Command('hierarchy')
  .description("order one verb's frames by inclusion")
  .argument('<VERB>', 'its plain lemma')
  .option('--table <FILE...>', 'the output of "frames --json"; several tables add up')
  .option('--expand <N,P>', 'only the frames where expansion stops', readExpansion)
  .addOption(
    new Option('--reverse', 'from the union of all frames towards poorer ones').conflicts('expand'),
  )
  .option('--json', 'one object a line')
  .addHelpText('after', '\nExample:\n  ramec hierarchy dát --table frames.jsonl --expand 20,10')
  .action(async (typed: string, { table = ['-'], expand, reverse, json }: Options) => {
    const graph = new Hierarchy(await rowsOf(typed.normalize(), table));
    const direction = reverse ? 'poorer' : 'richer';
    const nodes = () => (expand ? graph.expand(...expand) : graph.all(direction));
    if (json) await printLines(nodes().map((node) => asJson(graph, node, direction)));
    else await printLines(expand ? nodes().map(asText) : outline(graph, direction));
  });

function readExpansion(text: string): [number, number] {
  const [, n, p] = /^(\d+),\s*(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (n && p && Number(p) <= 100) return [Number(n), Number(p)];
  throw new InvalidArgumentError('Expected a count and a percentage, such as 20,10.');
}

async function rowsOf(verb: string, files: readonly string[]): Promise<FrameRow[]> {
  const found: FrameRow[] = [];
  for (const file of files) {
    await withFile(file, async (bytes) => {
      for await (const rows of readFrameTable(bytes)) {
        found.push(...rows.filter((row) => row.verb === verb));
      }
    });
  }
  if (found.length === 0) throw new Failure(`The table has no frames of "${verb}".`);
  // The voices never add up. A table of passives alone is taken as it is.
  const active = found.filter(({ passive }) => !passive);
  return active.length > 0 ? active : found;
}

function asJson(graph: Hierarchy, node: FrameNode, direction: Direction): string {
  const { frame, own, richer, poorer } = node;
  const children = graph.childrenOf(node, direction).map((child) => child.frame);
  return JSON.stringify({ frame, own, richer, poorer, children });
}

function asText({ frame, own, richer, poorer }: FrameNode): string {
  return `${printFrame(frame)}\t${own} own, ${richer} richer, ${poorer} poorer`;
}

/** A frame with several parents is unfolded under the first only. */
function outline(graph: Hierarchy, direction: Direction): string[] {
  const unfolded = new Set<FrameNode>();
  const visit = (node: FrameNode, indent: string): string[] => {
    const children = graph.childrenOf(node, direction);
    const line = indent + asText(node);
    if (unfolded.has(node)) return [children.length > 0 ? `${line} (see above)` : line];
    unfolded.add(node);
    return [line, ...children.flatMap((child) => visit(child, `${indent}  `))];
  };
  return visit(graph.top(direction), '');
}
