import { drag, select, type D3DragEvent, type Selection } from 'd3';
import type { Figure, Mark } from './figure';

export type Layer = Selection<SVGGElement, unknown, null, undefined>;

export interface Gestures {
  select(node: number): void;
  fold(node: number): void;
  /** A word was dropped on a node, or with undefined on the empty space above the picture. */
  drop(word: number, onto: number | undefined): void;
}

const markAt = (element: Element | null) =>
  select<Element, Mark | undefined>(element?.closest('.mark') ?? document.body).datum();

/** Draws the figure, in place of what the layer had. */
export function draw(layer: Layer, { marks }: Figure, gestures: Gestures): void {
  layer.selectChildren().remove();
  const groups = layer
    .selectAll('g')
    .data(marks)
    .enter()
    .append('g')
    .attr('class', ({ style }) => `mark ${style}`);
  groups
    .selectAll('rect')
    .data(({ box }) => (box ? [box] : []))
    .join('rect')
    .attr('rx', 5)
    .attr('x', ({ x }) => x)
    .attr('y', ({ y }) => y)
    .attr('width', ({ width }) => width)
    .attr('height', ({ height }) => height);
  groups
    .selectAll('path')
    .data(({ lines }) => lines)
    .join('path')
    .attr('class', ({ style }) => style)
    .attr('d', ({ path }) => path);
  groups
    .selectAll('text')
    .data(({ labels }) => labels)
    .join('text')
    .attr('class', ({ style }) => style)
    .attr('x', ({ x }) => x)
    .attr('y', ({ y }) => y)
    .text(({ text }) => text);

  groups
    .filter(({ node }) => node !== undefined)
    .on('click', (_, { node }) => gestures.select(node!))
    .on('dblclick', (event: Event, { node }) => {
      event.stopPropagation();
      gestures.fold(node!);
    })
    .filter(({ box }) => box !== undefined)
    .call(dragToHead(layer, gestures));
}

function dragToHead(layer: Layer, gestures: Gestures) {
  type Drag = D3DragEvent<SVGGElement, Mark, { x: number; y: number }>;
  const hasMoved = ({ x, y, subject }: Drag) => Math.hypot(x - subject.x, y - subject.y) > 12;
  return drag<SVGGElement, Mark>()
    .subject(({ x, y }: Drag) => ({ x, y }))
    .clickDistance(6)
    .on('drag', (event: Drag) => {
      const { x, y, subject } = event;
      layer
        .selectAll('.tether')
        .data(hasMoved(event) ? [0] : [])
        .join('path')
        .attr('class', 'tether')
        .attr('d', `M${subject.x},${subject.y}L${x},${y}`);
    })
    .on('end', (event: Drag, { node }) => {
      layer.selectAll('.tether').remove();
      const source = event.sourceEvent as MouseEvent | TouchEvent;
      const { clientX, clientY } = 'clientX' in source ? source : source.changedTouches[0]!;
      const onto = markAt(document.elementFromPoint(clientX, clientY))?.node;
      if (hasMoved(event) && onto !== node && (onto !== undefined || event.y < 0))
        gestures.drop(node!, onto);
    });
}

export function highlight(
  layer: Layer,
  selected: number | undefined,
  marked: readonly number[],
): void {
  layer
    .selectAll<SVGGElement, Mark>('.mark')
    .classed('marked', ({ node }) => node !== undefined && marked.includes(node))
    .classed('selected', ({ node }) => node !== undefined && node === selected);
}
