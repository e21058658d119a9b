import { create } from 'd3';
import { draw } from './draw';
import type { Figure } from './figure';

const INHERITED =
  'fill stroke stroke-width stroke-dasharray opacity font-size font-weight font-style text-anchor'.split(
    ' ',
  );
/** The page's fonts do not travel with the file. Every system has these, or others as wide. */
const SERIF = "'Times New Roman', Times, serif";
const SANS = 'Arial, Helvetica, sans-serif';
const MAX_PIXELS = 16_000;
const ignore = () => undefined;

/** Every style is written out as an attribute, in the light theme, so it looks the same anywhere. */
export function toSvg(figure: Figure): string {
  const { width, height } = figure;
  const svg = create('svg').attr('class', 'figure').style('color-scheme', 'light');
  draw(svg.append('g') as never, figure, { select: ignore, fold: ignore, drop: ignore });
  svg.selectAll('rect').remove();
  const root = document.body.appendChild(svg.node()!);
  for (const element of root.querySelectorAll('path, text')) {
    const style = getComputedStyle(element);
    for (const name of INHERITED) element.setAttribute(name, style.getPropertyValue(name));
    if (element instanceof SVGTextElement)
      element.setAttribute('font-family', element.classList.contains('form') ? SERIF : SANS);
    // Not every viewer knows paint-order, and would paint a label over with its own halo.
    if (element.classList.contains('haloed')) {
      element.before(element.cloneNode(true));
      element.setAttribute('stroke', 'none');
    }
  }
  root.remove();
  svg.attr('style', null).attr('width', Math.ceil(width)).attr('height', Math.ceil(height));
  svg.insert('rect', 'g').attr('width', '100%').attr('height', '100%').attr('fill', 'white');
  return new XMLSerializer().serializeToString(root);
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
