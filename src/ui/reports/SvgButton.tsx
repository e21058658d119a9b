import { Download } from 'lucide-react';
import type { RefObject } from 'react';
import { download } from '../download';
import { standaloneSvg } from '../drawing/standalone';

interface Props {
  readonly name: string;
  readonly plot: RefObject<SVGSVGElement | null>;
  readonly size: { readonly width: number; readonly height: number };
}

export function SvgButton({ name, plot, size }: Props) {
  function save() {
    const copy = plot.current!.cloneNode(true) as SVGSVGElement;
    // The whole plot, however it is zoomed.
    copy.querySelector(':scope > g')?.removeAttribute('transform');
    download(`${name}.svg`, standaloneSvg(copy, size), 'image/svg+xml');
  }
  return (
    <button onClick={save}>
      <Download /> SVG
    </button>
  );
}
