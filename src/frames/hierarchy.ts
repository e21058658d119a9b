import { getOrAdd } from '../common/collections';
import { includesFrame, keyOfFrame, unionOfFrames, type Frame } from './frame';

export interface CountedFrame {
  readonly frame: Frame;
  readonly count: number;
}

/** Towards richer frames from the empty one, or towards poorer ones from the union of all. */
export type Direction = 'richer' | 'poorer';

export interface FrameNode {
  readonly frame: Frame;
  readonly key: string;
  /** Occurrences with exactly this frame. */
  readonly own: number;
  /** With a proper superset of it, each counted once. */
  readonly richer: number;
  /** With a proper subset of it. */
  readonly poorer: number;
}

/** As many as an engine keeps in a small integer. */
const SIGNATURE_BITS = 30;

/** A frame can include another only if it has all its bits, which rules out most pairs at once. */
interface Signed extends CountedFrame {
  readonly bits: number;
}

/**
 * One verb's observed frames, ordered by inclusion (Bojar 2002, §3.4.3). A frame can have several
 * parents. Counts and children are worked out when first asked for, in time linear in the frames.
 */
export class Hierarchy {
  /** Shortest first. */
  private readonly frames: Signed[];
  private readonly slotNumbers = new Map<string, number>();
  private readonly nodes = new Map<string, FrameNode>();
  private readonly children = new Map<string, FrameNode[]>();

  /** The counts of a frame that is listed more than once add up. */
  constructor(observed: Iterable<CountedFrame>) {
    const byKey = new Map<string, CountedFrame>([['', { frame: [], count: 0 }]]);
    for (const { frame, count } of observed) {
      const key = keyOfFrame(frame);
      byKey.set(key, { frame, count: count + (byKey.get(key)?.count ?? 0) });
    }
    this.frames = [...byKey.values()]
      .map(({ frame, count }) => ({ frame, count, bits: this.bitsOf(frame) }))
      .sort((a, b) => a.frame.length - b.frame.length);
  }

  top(direction: Direction): FrameNode {
    const all = this.frames.map(({ frame }) => frame);
    return this.node(direction === 'richer' ? [] : unionOfFrames(all));
  }

  /** The observed frames and the empty one, the top first. */
  all(direction: Direction): FrameNode[] {
    const top = this.top(direction);
    const others = this.frames.map(({ frame }) => this.node(frame)).filter((node) => node !== top);
    return [top, ...others.sort(byWeight(direction))];
  }

  node(frame: Frame): FrameNode {
    const key = keyOfFrame(frame);
    let node = this.nodes.get(key);
    if (!node) {
      const counts = { own: 0, richer: 0, poorer: 0 };
      const own = this.bitsOf(frame);
      for (const { frame: other, count, bits } of this.frames) {
        if ((bits & own) === own && includesFrame(other, frame)) {
          counts[other.length === frame.length ? 'own' : 'richer'] += count;
        } else if ((bits & own) === bits && includesFrame(frame, other)) {
          counts.poorer += count;
        }
      }
      this.nodes.set(key, (node = { frame, key, ...counts }));
    }
    return node;
  }

  /** The nearest frames in that direction, the most frequent first. */
  childrenOf({ frame, key }: FrameNode, direction: Direction): FrameNode[] {
    let children = this.children.get(`${direction} ${key}`);
    if (!children) {
      const nearestFirst = direction === 'richer' ? this.frames : this.frames.toReversed();
      const parent = { frame, count: 0, bits: this.bitsOf(frame) };
      const liesBeyond = (far: Signed, near: Signed) =>
        (far.bits & near.bits) === (direction === 'richer' ? near : far).bits &&
        isBeyond(far.frame, near.frame, direction);
      const nearest: Signed[] = [];
      for (const other of nearestFirst) {
        if (liesBeyond(other, parent) && !nearest.some((near) => liesBeyond(other, near)))
          nearest.push(other);
      }
      children = nearest.map((child) => this.node(child.frame)).sort(byWeight(direction));
      this.children.set(`${direction} ${key}`, children);
    }
    return children;
  }

  /** The most frequent way from one of `starts` to the node; empty if there is none. */
  pathTo(target: FrameNode, starts: readonly FrameNode[], direction: Direction): FrameNode[] {
    const step = starts.includes(target)
      ? target
      : starts.find(({ frame }) => isBeyond(target.frame, frame, direction));
    if (!step) return [];
    if (step === target) return [target];
    return [step, ...this.pathTo(target, this.childrenOf(step, direction), direction)];
  }

  /** The children that a frame gives way to under (n, p); none if expansion stops at it. */
  successorsOf(node: FrameNode, n: number, p: number): FrameNode[] {
    const weight = node.own + node.richer;
    if (weight < n) return [];
    return this.childrenOf(node, 'richer').filter((c) => 100 * (c.own + c.richer) >= p * weight);
  }

  /** The frames where expansion from the empty frame stops (table 3.10), the most frequent first. */
  expand(n: number, p: number): FrameNode[] {
    const reached = new Set([this.top('richer')]);
    const stops: FrameNode[] = [];
    for (const node of reached) {
      const successors = this.successorsOf(node, n, p);
      if (successors.length === 0) stops.push(node);
      for (const successor of successors) reached.add(successor);
    }
    return stops.sort(byWeight('richer'));
  }

  private bitsOf(frame: Frame): number {
    let bits = 0;
    for (const slot of frame) {
      bits |= 1 << (getOrAdd(this.slotNumbers, slot, () => this.slotNumbers.size) % SIGNATURE_BITS);
    }
    return bits;
  }
}

/** Whether `far` is a proper superset of `near`, or in the other direction a proper subset. */
export function isBeyond(far: Frame, near: Frame, direction: Direction): boolean {
  if (far.length === near.length) return false;
  return direction === 'richer' ? includesFrame(far, near) : includesFrame(near, far);
}

function byWeight(direction: Direction) {
  return (a: FrameNode, b: FrameNode) =>
    b.own + b[direction] - (a.own + a[direction]) || (a.key < b.key ? -1 : 1);
}
