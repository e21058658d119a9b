import { select, zoom, zoomIdentity, type ZoomTransform } from 'd3';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent } from 'react';
import { IconButton } from '../components/IconButton';
import type { Layer, Size } from './layer';
import './drawing.css';

interface Props {
  readonly label: string;
  /** Memoised: a new function draws afresh. */
  readonly draw: (layer: Layer) => Size;
}

interface Controls {
  fit(): void;
  scale(factor: number): void;
  pan(x: number, y: number): void;
}

const MAX_FIT = 1.3;
/** Smaller than this is unreadable, so a long sentence opens at its start instead of whole. */
const MIN_OPENING = 0.75;
const PANS = new Map<string, [number, number]>([
  ['ArrowLeft', [80, 0]],
  ['ArrowRight', [-80, 0]],
  ['ArrowUp', [0, 80]],
  ['ArrowDown', [0, -80]],
]);

/** Shows a drawing that can be zoomed and panned, by mouse or by keys. */
export function Canvas({ label, draw }: Props) {
  const element = useRef<SVGSVGElement>(null);
  const controls = useRef<Controls>(null);

  useEffect(() => {
    const svg = select(element.current!);
    const layer = svg.append('g');
    const { width, height } = draw(layer);
    const behaviour = zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.05, 4])
      .on('zoom', ({ transform }: { transform: ZoomTransform }) =>
        layer.attr('transform', transform.toString()),
      );
    const show = (minScale: number) => {
      const view = element.current!.getBoundingClientRect();
      const k = Math.max(minScale, Math.min(MAX_FIT, view.width / width, view.height / height));
      const spare = view.height - k * height;
      const x = Math.max(0, (view.width - k * width) / 2);
      behaviour.transform(svg, zoomIdentity.translate(x, Math.min(spare, spare / 2)).scale(k));
    };
    svg.call(behaviour);
    show(MIN_OPENING);
    controls.current = {
      fit: () => show(0),
      scale: (factor) => behaviour.scaleBy(svg, factor),
      pan: (x, y) => behaviour.translateBy(svg, x, y),
    };
    return () => void layer.remove();
  }, [draw]);

  function onKeyDown({ key }: KeyboardEvent) {
    const pan = PANS.get(key);
    if (pan) controls.current?.pan(...pan);
  }

  return (
    <div className="canvas">
      <svg ref={element} role="img" aria-label={label} tabIndex={0} onKeyDown={onKeyDown} />
      <div className="row canvas-tools">
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => controls.current?.scale(0.8)} />
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => controls.current?.scale(1.25)} />
        <IconButton icon={Maximize} label="Fit" onClick={() => controls.current?.fit()} />
      </div>
    </div>
  );
}
