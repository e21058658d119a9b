import type { Sentence } from '../../corpus/sentence';
import type { Tree } from '../../corpus/tree';
import type { Writing } from '../../languages/language';

/** What to draw. */
export interface Subject {
  readonly sentence: Sentence;
  readonly tree: Tree;
  /** The same, as dependencies. */
  readonly dependency: Tree;
  /** A dependency tree whose differing arcs are laid over it. */
  readonly other: Tree | undefined;
  /** The nodes whose subtrees are hidden. */
  readonly folded: ReadonlySet<number>;
  readonly direction: Writing['direction'];
}

export interface Label {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly style: string;
}

export interface Line {
  readonly path: string;
  readonly style: string;
}

/** The lines and texts that belong to one node, or with no node to the picture as a whole. */
export interface Mark {
  readonly node?: number;
  readonly style: string;
  readonly lines: readonly Line[];
  readonly labels: readonly Label[];
  /** The area that takes the pointer. */
  readonly box?: {
    readonly x: number;
    readonly y: number;
    readonly width: number;
    readonly height: number;
  };
}

/** A finished layout: plain geometry, which knows neither the page nor d3's selections. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
  /** Its nodes name the words, so it can be read without the row at its foot. */
  readonly opensAtTop?: boolean;
  readonly opensAtRight?: boolean;
}

export const FORM_FONT = "16px 'Source Serif 4 Variable', Georgia, serif";
const LABEL_FONT = "500 12px 'Inter Variable', sans-serif";

const ruler = document.createElement('canvas').getContext('2d')!;

export function widthOf(text: string, font = LABEL_FONT): number {
  ruler.font = font;
  return ruler.measureText(text).width;
}
