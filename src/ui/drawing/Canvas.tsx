import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useEffectEvent, useRef } from 'react';
import { IconButton } from '../components/IconButton';
import { useCommands } from '../stores/commands';
import { draw, highlight, type Gestures } from './draw';
import type { Figure } from './figure';
import { Viewport } from './viewport';
import './drawing.css';

interface Props {
  readonly label: string;
  readonly figure: Figure;
  /** The zoom is kept while this stays the same, so that an edit does not move the picture. */
  readonly subject: string;
  readonly selected: number | undefined;
  /** The words to look at. The first is brought into view. */
  readonly marked: readonly number[];
  readonly gestures: Gestures;
}

export function Canvas({ label, figure, subject, selected, marked, gestures }: Props) {
  const element = useRef<SVGSVGElement>(null);
  const viewport = useRef<Viewport>(null);
  const latest = useEffectEvent(() => ({ figure, gestures }));

  useEffect(() => {
    const { layer } = (viewport.current = new Viewport(element.current!));
    return () => void layer.remove();
  }, []);
  useEffect(() => {
    draw(viewport.current!.layer, figure, {
      select: (node) => latest().gestures.select(node),
      fold: (node) => latest().gestures.fold(node),
      drop: (word, onto) => latest().gestures.drop(word, onto),
    });
  }, [figure]);
  useEffect(() => viewport.current!.open(latest().figure), [subject]);
  useEffect(() => {
    highlight(viewport.current!.layer, selected, marked);
    const boxes = figure.marks.flatMap(({ node, box }) =>
      box && node !== undefined && node === (selected ?? marked[0]) ? box : [],
    );
    viewport.current!.reveal(
      boxes.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
    );
  }, [figure, selected, marked]);

  const tools = [
    { icon: ZoomOut, label: 'Zoom out', keys: '-', run: () => viewport.current!.scale(0.8) },
    { icon: ZoomIn, label: 'Zoom in', keys: '+', run: () => viewport.current!.scale(1.25) },
    { icon: Maximize, label: 'Fit', keys: '0', run: () => viewport.current!.fit(figure) },
  ];
  useCommands([
    ...tools,
    { label: 'Pan up', keys: 'Shift+ArrowUp', run: () => viewport.current!.pan(0, 80) },
    { label: 'Pan down', keys: 'Shift+ArrowDown', run: () => viewport.current!.pan(0, -80) },
  ]);
  return (
    <div className="canvas">
      <svg ref={element} className="figure" role="img" aria-label={label} />
      <div className="row canvas-tools">
        {tools.map(({ icon, label, run }) => (
          <IconButton key={label} icon={icon} label={label} onClick={run} />
        ))}
      </div>
    </div>
  );
}
