import { select, zoom, zoomIdentity, zoomTransform, type ZoomTransform } from 'd3';
import type { Layer } from './draw';
import './viewport.css';

const MAX_FIT = 1.25;
/** Smaller than this is unreadable, so a long sentence opens at its start instead of whole. */
const MIN_OPENING = 0.75;
const GAP = 12;

interface Size {
  readonly width: number;
  readonly height: number;
}

/** Zooming and panning of one SVG element. */
export class Viewport {
  readonly layer: Layer;
  private readonly svg;
  /** Of the figure. */
  private width = 0;
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 4]);

  constructor(private readonly element: SVGSVGElement) {
    this.svg = select(element);
    this.layer = this.svg.append('g');
    this.behaviour.on('zoom', ({ transform }: { transform: ZoomTransform }) => {
      this.layer.attr('transform', transform.toString());
      // A shadow along an edge says that the picture goes on beyond it.
      this.svg
        .classed('more-left', transform.x < -GAP)
        .classed('more-right', transform.applyX(this.width) > element.clientWidth + GAP);
    });
    // A double click belongs to what is drawn.
    this.svg.call(this.behaviour).on('dblclick.zoom', null);
  }

  open(figure: Size): void {
    this.fit(figure, MIN_OPENING);
  }

  /** If it cannot all be shown at full size, what is around this point is. */
  openAt(figure: Size, [x, y]: readonly [number, number]): void {
    const view = this.element.getBoundingClientRect();
    this.fit(figure, 1);
    const { k } = zoomTransform(this.element);
    const within = (at: number, size: number, room: number) =>
      size <= room ? size / 2 : Math.max(room / 2, Math.min(size - room / 2, at));
    this.behaviour.translateTo(
      this.svg,
      within(x, figure.width, view.width / k),
      within(y, figure.height, view.height / k),
    );
  }

  /** If it cannot all be shown, the words at its foot are. */
  fit({ width, height }: Size, minScale = 0): void {
    this.width = width;
    const view = this.element.getBoundingClientRect();
    const k = Math.max(minScale, Math.min(MAX_FIT, view.width / width, view.height / height));
    const spare = view.height - k * height;
    const x = Math.max(0, (view.width - k * width) / 2);
    this.behaviour.transform(
      this.svg,
      zoomIdentity.translate(x, Math.min(spare, spare / 2)).scale(k),
    );
  }

  scale(factor: number): void {
    this.behaviour.scaleBy(this.svg, factor);
  }

  pan(x: number, y: number): void {
    this.behaviour.translateBy(this.svg, x, y);
  }

  /** Pans sideways to centre this x of the figure, unless it is well in view. */
  reveal(x: number): void {
    const transform = zoomTransform(this.element);
    const at = transform.applyX(x);
    const { width } = this.element.getBoundingClientRect();
    const isInView = GAP < at && at < width - GAP;
    if (!isInView) this.pan((width / 2 - at) / transform.k, 0);
  }
}
