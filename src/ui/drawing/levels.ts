import { max, mean } from 'd3';
import { crossingArcs, isDependencyTree } from '../../corpus/convert-tree';
import { childrenOf, CONTAINS, ROOT, subtreeOf } from '../../corpus/tree';
import { arcsBelow } from './arcs';
import { carrierOf, differences } from './differences';
import { widthOf, type Figure, type Line, type Mark, type Subject } from './figure';
import { layOutWords, ROW_HEIGHT } from './word-row';

const LEVEL_HEIGHT = 48;
/** From a phrase down to the head that it contains, where no label has to fit. */
const HEAD_HEIGHT = 22;
const MARGIN = 22;

/**
 * Any tree from the top down, each word straight above its place in the sentence: the Prague
 * picture of a dependency tree, a constituency tree, or the mixed one.
 */
export function layOutLevels(subject: Subject): Figure {
  const { sentence, tree, dependency, other } = subject;
  const { parents, relations, phrases } = tree;
  const { length } = sentence.words;
  const children = childrenOf(parents);
  const nameOf = (node: number) => phrases[node - length] ?? '';
  const captionWidth = (node: number) =>
    Math.max(widthOf(relations[node]!), widthOf(nameOf(parents[node]!)));
  const row = layOutWords(
    subject,
    (left, right) => (captionWidth(left) + captionWidth(right)) / 2 + 6,
  );
  const shown = [...parents.keys()].filter((node) => !row.hidden.has(node));

  const xOf = (node: number): number =>
    row.centres.get(node) ??
    mean(
      children[node]!.filter((child) => relations[child] === CONTAINS),
      xOf,
    ) ??
    0;
  // A word that a phrase merely contains is a leaf, and needs no node above the sentence.
  const isContained = (node: number) => node < length && relations[node] === CONTAINS;
  const isLeaf = (node: number) => isContained(node) && children[node]!.length === 0;
  const yOf = (node: number): number =>
    parents[node] === ROOT
      ? MARGIN
      : yOf(parents[node]!) + (isContained(node) ? HEAD_HEIGHT : LEVEL_HEIGHT);
  const top = (max(shown, yOf) ?? MARGIN) + LEVEL_HEIGHT;
  const points = new Map(shown.map((n) => [n, { x: xOf(n), y: isLeaf(n) ? top : yOf(n) }]));
  const edge = (from: number, to: number, style: string): Line[] => {
    const [a, b] = [points.get(from), points.get(to)];
    if (!a || !b) return [];
    const elbow = isLeaf(to) ? `L${b.x},${Math.min(b.y, a.y + LEVEL_HEIGHT)}` : '';
    return [
      {
        path: `M${a.x},${a.y + (from < length ? 0 : 8)}${elbow}L${b.x},${b.y - (to < length ? 0 : 12)}`,
        style,
      },
    ];
  };

  /** A bar under a phrase's name, over each unbroken run of its words. */
  function extentOf(phrase: number, y: number): Line[] {
    const inside = new Set(children[phrase]!.flatMap((child) => subtreeOf(children, child)));
    const columns = [...row.centres];
    return columns.flatMap(([word, x], i) => {
      const next = columns[i + 1];
      const end = next && inside.has(next[0]) ? next[1] - 10 : x + 10;
      return inside.has(word) ? { path: `M${x - 10},${y + 8}H${end}`, style: 'extent' } : [];
    });
  }

  const crossing = isDependencyTree(tree) ? crossingArcs(tree) : new Set();
  const words = differences(dependency, other);
  const differing = words.map((word) => carrierOf(tree, word, dependency.parents[word]!));
  const edges = shown.map((node): Mark => {
    const style = `${crossing.has(node) ? 'crossing' : ''} ${differing.includes(node) ? 'differing' : ''}`;
    const kind = relations[node] === CONTAINS ? 'containing' : '';
    return { node, style: `arc ${style}`, lines: edge(parents[node]!, node, kind), labels: [] };
  });
  const nodes = shown
    .filter((node) => !isLeaf(node))
    .map((node): Mark => {
      const { x, y } = points.get(node)!;
      const dot = { path: `M${x - 4},${y}a4,4 0 1 0 8,0a4,4 0 1 0 -8,0`, style: 'solid' };
      const drop = row.centres.has(node) ? [{ path: `M${x},${y + 8}V${top}`, style: 'drop' }] : [];
      const halfWidth = Math.max(12, widthOf(nameOf(node)) / 2 + 4);
      return {
        node,
        style: `node ${differing.includes(node) ? 'differing' : ''}`,
        lines: [...drop, ...(node < length ? [dot] : extentOf(node, y))],
        labels: [
          {
            x,
            y: node < length ? y + 17 : y + 3,
            text: sentence.words[node]?.form ?? nameOf(node),
            style: 'haloed name',
          },
          { x, y: node < length ? y + 29 : y - 11, text: relations[node]!, style: 'haloed' },
        ].filter(({ text }) => text),
        box: { x: x - halfWidth, y: y - 10, width: 2 * halfWidth, height: 20 },
      };
    });
  // Constituents alone have no nodes for the other tree's arcs to join, so those run below.
  const hasArcs = relations.some((relation) => relation !== CONTAINS);
  const below = arcsBelow(other, hasArcs ? [] : words, row, top);
  const overlay = (hasArcs ? words : []).flatMap((word): Mark | [] => {
    const point = points.get(word);
    if (!point) return [];
    const y = point.y + (relations[word] === CONTAINS ? 29 : 41);
    const labels = [{ x: point.x, y, text: other!.relations[word]!, style: 'haloed' }];
    return { node: word, style: 'arc other', lines: edge(other!.parents[word]!, word, ''), labels };
  });
  return {
    width: row.width,
    height: top + ROW_HEIGHT + below.height,
    marks: [...edges, ...nodes, ...overlay, ...below.marks, ...row.marks(top)],
    opensAtTop: hasArcs,
    opensAtRight: subject.direction === 'rtl',
  };
}
