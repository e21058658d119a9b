import { select, zoom, zoomIdentity, zoomTransform, type ZoomTransform } from 'd3';
import type { Layer } from './draw';
import type { Figure } from './figure';
import './viewport.css';

const MAX_FIT = 1.25;
/** Smaller than this is unreadable, so a long sentence opens at its start instead of whole. */
const MIN_OPENING = 0.85;
const GAP = 12;

type Size = Omit<Figure, 'marks'>;
type Point = readonly [x: number, y: number];

/** Zooming and panning of one SVG element. */
export class Viewport {
  readonly layer: Layer;
  private readonly svg;
  private figure: Size = { width: 0, height: 0 };
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 4]);

  constructor(private readonly element: SVGSVGElement) {
    this.svg = select(element);
    this.layer = this.svg.append('g');
    this.behaviour.on('zoom', ({ transform }: { transform: ZoomTransform }) => {
      this.layer.attr('transform', transform.toString());
      // A shadow along an edge says that the picture goes on beyond it.
      this.svg
        .classed('more-left', transform.x < -GAP)
        .classed('more-right', transform.applyX(this.figure.width) > element.clientWidth + GAP)
        .classed('more-above', transform.y < -GAP)
        .classed('more-below', transform.applyY(this.figure.height) > element.clientHeight + GAP);
    });
    // A double click belongs to what is drawn.
    this.svg.call(this.behaviour).on('dblclick.zoom', null);
  }

  open(figure: Size): void {
    this.fit(figure, MIN_OPENING);
  }

  /** If it cannot all be shown at full size, what is around this point is. */
  openAt(figure: Size, point: Point): void {
    this.fit(figure, 1);
    this.centre(point);
  }

  /** If it cannot all be shown, the words at its foot are, unless it opens at its top. */
  fit(figure: Size, minScale = 0): void {
    const { width, height, opensAtTop, opensAtRight } = (this.figure = figure);
    const view = this.element.getBoundingClientRect();
    const k = Math.max(minScale, Math.min(MAX_FIT, view.width / width, view.height / height));
    const offset = (spare: number, atStart: boolean | undefined) =>
      spare > 0 ? spare / 2 : atStart ? 0 : spare;
    const x = offset(view.width - k * width, !opensAtRight);
    const y = offset(view.height - k * height, opensAtTop);
    this.behaviour.transform(this.svg, zoomIdentity.translate(x, y).scale(k));
  }

  scale(factor: number): void {
    this.behaviour.scaleBy(this.svg, factor);
  }

  pan(x: number, y: number): void {
    this.behaviour.translateBy(this.svg, x, y);
  }

  /** Pans to the first of these points of the figure, unless one is well in view. */
  reveal(points: readonly Point[]): void {
    const transform = zoomTransform(this.element);
    const { width, height } = this.element.getBoundingClientRect();
    const isInside = (at: number, room: number) => GAP < at && at < room - GAP;
    const isInView = ([x, y]: Point) =>
      isInside(transform.applyX(x), width) && isInside(transform.applyY(y), height);
    if (points[0] && !points.some(isInView)) this.centre(points[0]);
  }

  /** As nearly as it can without showing empty space beyond the figure's edge. */
  private centre([x, y]: Point): void {
    const view = this.element.getBoundingClientRect();
    const { k } = zoomTransform(this.element);
    const within = (at: number, size: number, room: number) =>
      size <= room ? size / 2 : Math.max(room / 2, Math.min(size - room / 2, at));
    this.behaviour.translateTo(
      this.svg,
      within(x, this.figure.width, view.width / k),
      within(y, this.figure.height, view.height / k),
    );
  }
}
