import { create } from 'd3';
import { draw } from './draw';
import type { Figure } from './figure';
import { standaloneSvg } from './standalone';

const MAX_PIXELS = 16_000;
const ignore = () => undefined;

export function toSvg(figure: Figure): string {
  const svg = create('svg').attr('class', 'figure');
  draw(svg.append('g') as never, figure, { select: ignore, fold: ignore, drop: ignore });
  svg.selectAll('rect').remove();
  return standaloneSvg(svg.node()!, figure);
}

export async function toPng(figure: Figure): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(figure))}`;
  await image.decode();
  const scale = Math.min(2, MAX_PIXELS / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(scale * image.width, scale * image.height);
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
