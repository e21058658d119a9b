import { max, path } from 'd3';
import { crossingArcs } from '../../corpus/convert-tree';
import { ROOT, type Tree } from '../../corpus/tree';
import { arcLevels } from '../../formats/trees/arc-levels';
import { differences } from './differences';
import { widthOf, type Figure, type Mark, type Subject } from './figure';
import { layOutWords, ROW_HEIGHT, type WordRow } from './word-row';

const LEVEL_HEIGHT = 26;
const CORNER = 10;

interface Arc {
  readonly word: number;
  readonly relation: string;
  /** The x of the head and of the dependent, which for a root are the same. */
  readonly from: number;
  readonly to: number;
  readonly level: number;
}

/** Arcs over the sentence. Where the other tree differs, its arcs run below. */
export function layOutArcs(subject: Subject): Figure {
  const { tree, other } = subject;
  const differing = differences(tree, other);
  const labelBetween = (left: number, right: number) =>
    Math.max(
      ...[tree, other ?? tree].map(({ parents, relations }) =>
        widthOf(
          (parents[left] === right
            ? relations[left]
            : parents[right] === left && relations[right]) || '',
        ),
      ),
    );
  const row = layOutWords(subject, (left, right) => labelBetween(left, right) + CORNER);
  const above = stacked(tree, [...row.centres.keys()], row);
  const top = heightOf(above);
  const below = arcsBelow(other, differing, row, top);
  const crossing = crossingArcs(tree);
  const styleOf = ({ word }: Arc) =>
    `arc ${crossing.has(word) ? 'crossing' : ''} ${differing.includes(word) ? 'differing' : ''}`;
  return {
    width: row.width,
    height: top + ROW_HEIGHT + below.height,
    marks: [
      ...above.map((arc) => markOf(arc, top, -1, styleOf(arc))),
      ...below.marks,
      ...row.marks(top),
    ],
    opensAtRight: subject.direction === 'rtl',
  };
}

/** The other tree's arcs of these words, under a row of words that starts at `top`. */
export function arcsBelow(
  other: Tree | undefined,
  words: readonly number[],
  row: WordRow,
  top: number,
): Omit<Figure, 'width'> {
  const arcs = other ? stacked(other, words, row) : [];
  const marks = arcs.map((arc) => markOf(arc, top + ROW_HEIGHT, 1, 'arc other'));
  return { height: heightOf(arcs), marks };
}

function heightOf(arcs: readonly Arc[]): number {
  return ((max(arcs, ({ level }) => level) ?? -0.7) + 0.7) * LEVEL_HEIGHT;
}

function stacked(
  { parents, relations }: Tree,
  words: readonly number[],
  { centres }: WordRow,
): Arc[] {
  const shown = words.filter(
    (word) => centres.has(word) && (parents[word] === ROOT || centres.has(parents[word]!)),
  );
  return [...arcLevels(parents, shown)].map(([word, level]) => {
    const head = parents[word]!;
    const to = centres.get(word)!;
    const above = centres.get(head) ?? to;
    const from = above + 7 * Math.sign(to - above);
    return { word, relation: relations[word]!, from, to, level };
  });
}

function markOf(
  { word, relation, from, to, level }: Arc,
  base: number,
  direction: 1 | -1,
  style: string,
): Mark {
  const far = base + direction * level * LEVEL_HEIGHT;
  const line = path();
  line.moveTo(from, from === to ? far : base);
  if (from !== to) {
    line.arcTo(from, far, to, far, CORNER);
    line.arcTo(to, far, to, base, CORNER);
  }
  line.lineTo(to, base + direction * 4);
  return {
    node: word,
    style,
    lines: [
      { path: line.toString(), style: '' },
      { path: `M${to},${base}l-3.5,${direction * 7}h7z`, style: 'solid' },
    ],
    labels: [
      { x: (from + to) / 2, y: far + (direction < 0 ? -4 : 12), text: relation, style: 'haloed' },
    ],
  };
}
