import { curveBumpX, line } from 'd3';
import { Maximize } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { printFrame } from '../../frames/frame';
import type { FrameNode } from '../../frames/hierarchy';
import { IconButton } from '../components/IconButton';
import { Viewport } from '../drawing/viewport';
import { formatCount } from '../format';
import { SvgButton } from '../reports/SvgButton';
import { usePreferences } from '../stores/preferences';
import { selectFrame, type HierarchyView } from '../verbs/hierarchy-view';
import { CHILDREN_AT_ONCE, layOutHierarchy } from './picture-layout';

const curve = line<readonly [number, number]>(
  ([x]) => x,
  ([, y]) => y,
).curve(curveBumpX);
/** Rarer stops are drawn once their parents are unfolded. */
const MAX_PINNED = 40;

/** The tree beside it does the same from the keyboard, and shares its selection. */
export function HierarchyPicture({ verb, hierarchy, direction, selected, stops }: HierarchyView) {
  const spelling = usePreferences((state) => state.spelling);
  const top = hierarchy.top(direction);
  const [unfolded, setUnfolded] = useState(new Map([[top.key, CHILDREN_AT_ONCE]]));
  const picture = useMemo(() => {
    const pinned = [selected, ...[...stops].slice(0, MAX_PINNED)].flatMap((node) =>
      hierarchy.pathTo(node, [top], direction),
    );
    const labelOf = (node: FrameNode) =>
      node === top && node.own === 0 && node.key ? 'all slots' : printFrame(node.frame, spelling);
    return layOutHierarchy(hierarchy, { direction, unfolded, pinned, labelOf });
  }, [hierarchy, direction, top, selected, stops, unfolded, spelling]);

  const svg = useRef<SVGSVGElement>(null);
  const [viewport, setViewport] = useState<Viewport>();
  useEffect(() => {
    const created = new Viewport(svg.current!);
    setViewport(created);
    return () => void created.layer.remove();
  }, []);
  const follow = useEffectEvent(() => {
    const { x, y, end } = picture.nodes.find(({ node }) => node === selected) ?? picture.nodes[0]!;
    viewport?.openAt(picture, [(x + end) / 2, y]);
  });
  useEffect(() => follow(), [viewport, picture]);

  /** A click selects a frame and unfolds it; more clicks show more children, and then fold it. */
  function press(node: FrameNode, hidden: number) {
    const shown = unfolded.get(node.key) ?? 0;
    const next =
      node !== selected ? shown || CHILDREN_AT_ONCE : hidden > 0 ? shown + CHILDREN_AT_ONCE : 0;
    setUnfolded(new Map(unfolded).set(node.key, next));
    selectFrame(node);
  }

  const drawing = (
    <>
      {picture.edges.map(({ source, target, points }) => (
        <path
          key={`${source.node.key}\n${target.node.key}`}
          className={[source.node, target.node].includes(selected) ? 'selected' : undefined}
          d={curve(points)!}
        />
      ))}
      {picture.nodes.map(({ node, label, x, y, radius, ownRadius, hidden }) => (
        <g
          key={node.key}
          className={`node ${node === selected ? 'selected' : ''}`}
          data-frame={node.key}
          transform={`translate(${x} ${y})`}
          onClick={() => press(node, hidden)}
        >
          {stops.has(node) && <circle className="stop" r={radius + 3} />}
          <circle className="branch" r={radius} />
          <circle className="own" r={ownRadius} />
          <text className="haloed label" x={radius + 6} y={-1}>
            {label}
          </text>
          <text className="haloed" x={radius + 6} y={11}>
            {formatCount(node.own + node[direction])}
            {hidden > 0 && ` ▸${hidden}`}
          </text>
        </g>
      ))}
    </>
  );
  return (
    <>
      <div className="canvas">
        <svg
          ref={svg}
          className="hierarchy-picture"
          role="img"
          aria-label={`Picture of the frames of ${verb}`}
        />
        {viewport && createPortal(drawing, viewport.layer.node()!)}
      </div>
      <footer className="row">
        <span className="grow muted">
          <span className="stop-mark" /> Expansion stops. ▸ Folded frames: click for more.
        </span>
        <IconButton icon={Maximize} label="Fit" onClick={() => viewport?.fit(picture)} />
        <SvgButton name={`frames of ${verb}`} plot={svg} size={picture} />
      </footer>
    </>
  );
}
