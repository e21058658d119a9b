import { max, path } from 'd3';
import { lemmaOf } from '../../corpus/morphology';
import type { Sentence, Word } from '../../corpus/sentence';
import { ROOT, type Tree } from '../../corpus/tree';
import { LABEL_FONT, widthOf, WORD_FONT, type Layer, type Size } from './layer';

const LEVEL_HEIGHT = 26;
const GAP = 18;
const CORNER = 10;

interface Arc {
  readonly head: number;
  readonly word: number;
  readonly left: number;
  readonly right: number;
  level: number;
}

/** Arcs over the sentence. `classes` gives some words, with their arcs, a CSS class. */
export function drawArcs(
  layer: Layer,
  { words }: Sentence,
  { parents, relations }: Tree,
  classes: ReadonlyMap<number, string>,
): Size {
  const arcs = stacked(parents);
  const { centres, width } = columns(words, relations, arcs);
  const base = ((max(arcs, ({ level }) => level) ?? 0) + 1.6) * LEVEL_HEIGHT;
  const heightOf = ({ head, level }: Arc) => (head === ROOT ? 14 : base - level * LEVEL_HEIGHT);
  const ends = ({ head, word }: Arc) => {
    const x = centres[word]!;
    return [head === ROOT ? x : centres[head]! + (head < word ? 7 : -7), x] as const;
  };

  const arc = layer
    .selectAll('.arc')
    .data(arcs)
    .join('g')
    .attr('class', ({ word }) => `arc ${classes.get(word) ?? ''}`);
  arc.append('path').attr('d', (each) => outline(...ends(each), base, heightOf(each)));
  arc
    .append('path')
    .attr('class', 'arrow')
    .attr('d', ({ word }) => `M${centres[word]!},${base}l-3.5,-7h7z`);
  arc
    .append('text')
    .attr('x', (each) => (ends(each)[0] + ends(each)[1]) / 2)
    .attr('y', (each) => heightOf(each) - 4)
    .text(({ word }) => relations[word]!);

  const word = layer
    .selectAll('.word')
    .data(words)
    .join('g')
    .attr('class', (_, i) => `word ${classes.get(i) ?? ''}`)
    .attr('transform', (_, i) => `translate(${centres[i]!},${base + 18})`);
  word
    .append('text')
    .attr('class', 'form')
    .text(({ form }) => form);
  word.append('text').attr('y', 17).text(lemmaOf);
  word.append('text').attr('y', 32).text(tagOf);
  word
    .append('title')
    .text(({ analyses }) =>
      analyses.map(({ lemma, tag, upos, feats }) => `${lemma} ${tag} ${upos} ${feats}`).join('\n'),
    );
  return { width, height: base + 58 };
}

/** The first positions tell the most, and a whole Prague tag is wider than most words. */
function tagOf({ analyses }: Word): string {
  const { tag, upos } = analyses[0]!;
  const short = tag.length >= 15 ? tag.slice(0, 5).replace(/-+$/, '') : upos || tag;
  return analyses.length > 1 ? `${short} +${analyses.length - 1}` : short;
}

/** Each arc goes one level above the shorter arcs that it spans or crosses. */
function stacked(parents: readonly number[]): Arc[] {
  const arcs = parents
    .map((head, word) => {
      const other = head === ROOT ? word : head;
      return { head, word, left: Math.min(other, word), right: Math.max(other, word), level: 0 };
    })
    .sort((a, b) => a.right - a.left - (b.right - b.left));
  const levels = parents.map(() => 0);
  for (const arc of arcs) {
    arc.level = (max(levels.slice(arc.left, arc.right)) ?? -1) + 1;
    levels.fill(arc.level, arc.left, arc.right);
  }
  return arcs;
}

/** Neighbours stand far enough apart for their words, and for the label of an arc between them. */
function columns(words: readonly Word[], relations: readonly string[], arcs: readonly Arc[]) {
  const widths = words.map((word) =>
    Math.max(
      widthOf(word.form, WORD_FONT),
      ...[lemmaOf(word), tagOf(word)].map((t) => widthOf(t, LABEL_FONT)),
    ),
  );
  const labels = new Map(
    arcs.flatMap(({ left, right, word }) =>
      right - left === 1 ? [[right, relations[word]!]] : [],
    ),
  );
  const centres = [GAP + widths[0]! / 2];
  for (let i = 1; i < words.length; i++) {
    const forWords = (widths[i - 1]! + widths[i]!) / 2;
    centres.push(
      centres[i - 1]! + GAP + Math.max(forWords, widthOf(labels.get(i) ?? '', LABEL_FONT)),
    );
  }
  return { centres, width: centres.at(-1)! + widths.at(-1)! / 2 + GAP };
}

function outline(from: number, to: number, base: number, top: number): string {
  const line = path();
  line.moveTo(from, from === to ? top : base);
  if (from !== to) {
    line.arcTo(from, top, to, top, CORNER);
    line.arcTo(to, top, to, base, CORNER);
  }
  line.lineTo(to, base - 4);
  return line.toString();
}
