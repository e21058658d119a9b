import { lemmaOf } from '../../corpus/morphology';
import type { Word } from '../../corpus/sentence';
import { tokensOf } from '../../corpus/tokens';
import { childrenOf, subtreeOf } from '../../corpus/tree';
import { FORM_FONT, widthOf, type Mark, type Subject } from './figure';

export const ROW_HEIGHT = 76;
const GAP = 10;

/** The sentence along the foot of a picture. Every kind of picture hangs over one. */
export interface WordRow {
  /** The nodes under a folded one. */
  readonly hidden: ReadonlySet<number>;
  /** The middle of each word that is shown, from left to right. */
  readonly centres: ReadonlyMap<number, number>;
  readonly width: number;
  marks(top: number): Mark[];
}

interface Column {
  readonly word?: number;
  readonly lines: readonly [form: string, ...below: string[]];
}

/** `room` is how far apart two neighbours must stand for what is drawn above them. */
export function layOutWords(
  { sentence, tree, folded, direction }: Subject,
  room: (left: number, right: number) => number,
): WordRow {
  const children = childrenOf(tree.parents);
  const under = (node: number) => subtreeOf(children, node).filter((each) => each !== node);
  // A correction may have taken a folded phrase away.
  const folds = [...folded].filter((node) => node < tree.parents.length);
  const hidden = new Set(folds.flatMap(under));
  const emptyNodesAt = (position: number) =>
    sentence.extraLines
      .filter((line) => line.position === position && /^\d+\./.test(line.text))
      .map(({ text }): Column => ({
        lines: [text.split('\t')[1]!, 'empty node', text.split('\t')[0]!],
      }));
  // A folded phrase keeps the place of its first word.
  const standIns = new Map(
    folds.filter((n) => n >= sentence.words.length && !hidden.has(n)).map((n) => [under(n)[0], n]),
  );

  const columns = emptyNodesAt(0);
  sentence.words.forEach((each, word) => {
    const phrase = standIns.get(word);
    const more = folded.has(word) && children[word]!.length > 0 ? ` +${under(word).length}` : '';
    if (phrase !== undefined) columns.push({ word: phrase, lines: [`${each.form} …`] });
    else if (!hidden.has(word))
      columns.push({
        word,
        lines: [each.form + more, lemmaOf(each), `${word + 1} ${tagOf(each)}`],
      });
    columns.push(...emptyNodesAt(word + 1));
  });
  if (direction === 'rtl') columns.reverse();

  const widths = columns.map(({ lines }) =>
    Math.max(...lines.map((text, i) => widthOf(text, i === 0 ? FORM_FONT : undefined))),
  );
  const xs = [GAP + widths[0]! / 2];
  for (let i = 1; i < columns.length; i++) {
    const [left, right] = [columns[i - 1]!.word, columns[i]!.word];
    const above = left === undefined || right === undefined ? 0 : room(left, right);
    xs.push(xs[i - 1]! + Math.max(GAP + (widths[i - 1]! + widths[i]!) / 2, above));
  }
  const centres = new Map(
    columns.flatMap(({ word }, i) => (word === undefined ? [] : [[word, xs[i]!]])),
  );

  const wordMarks = (top: number) =>
    columns.map(({ word, lines }, i): Mark => ({
      node: word,
      style: word === undefined ? 'empty' : 'word',
      lines: [],
      labels: lines.map((text, row) => ({
        x: xs[i]!,
        y: top + 18 + 16 * row,
        text,
        style: row === 0 ? 'form' : '',
      })),
      box: { x: xs[i]! - widths[i]! / 2 - 5, y: top + 1, width: widths[i]! + 10, height: 55 },
    }));
  const multiwordMarks = (top: number) =>
    tokensOf(sentence).flatMap(({ text, firstWord, lastWord }): Mark | [] => {
      const [from, to] = [centres.get(firstWord), centres.get(lastWord)];
      if (firstWord === lastWord || from === undefined || to === undefined) return [];
      const lines = [{ path: `M${from},${top + 57}v4H${to}v-4`, style: '' }];
      return {
        style: 'multiword',
        lines,
        labels: [{ x: (from + to) / 2, y: top + 73, text, style: '' }],
      };
    });
  const width = xs.at(-1)! + widths.at(-1)! / 2 + GAP;
  return { hidden, centres, width, marks: (top) => [...wordMarks(top), ...multiwordMarks(top)] };
}

/** The first positions tell the most, and a whole Prague tag is wider than most words. */
function tagOf({ analyses }: Word): string {
  const { tag, upos } = analyses[0]!;
  const short = tag.length >= 15 ? tag.slice(0, 5).replace(/-+$/, '') : upos || tag;
  return analyses.length > 1 ? `${short} +${analyses.length - 1}` : short;
}
