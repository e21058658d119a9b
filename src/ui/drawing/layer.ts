import type { Selection } from 'd3';

/** What a drawing is made in. Drawings know d3, and nothing of React. */
export type Layer = Selection<SVGGElement, unknown, null, undefined>;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const WORD_FONT = "16px 'Source Serif 4 Variable', Georgia, serif";
export const LABEL_FONT = "11px 'Inter Variable', sans-serif";

const ruler = document.createElement('canvas').getContext('2d')!;

export function widthOf(text: string, font: string): number {
  ruler.font = font;
  return ruler.measureText(text).width;
}
