import { spanText } from './utf8';

const SLOT_BITS = 16;
const MAX_SPANS = 1 << (SLOT_BITS - 1);
const POOL_BYTES = 1 << 21;

/**
 * Remembers what stretches of UTF-8 were read as, by their bytes. A corpus says the same things over
 * and over, so most of it is never decoded, and equal words share their strings. When it is full,
 * it forgets everything.
 */
export class SpanMemo<T> {
  /** The number of a span, from 1. Colliding hashes take the following slots. */
  private readonly slots = new Int32Array(1 << SLOT_BITS);
  /** The bytes of span `n` are in the pool from `ends[n - 1]` up to `ends[n]`. */
  private readonly ends = new Int32Array(MAX_SPANS + 1);
  private readonly pool = new DataView(new ArrayBuffer(POOL_BYTES));
  private readonly values: T[] = [];

  constructor(private readonly read: (text: string) => T) {}

  get(view: DataView, from: number, to: number): T {
    const { slots, values } = this;
    let hash = lastFour(view, from, to);
    for (let at = from; at + 4 < to; at += 4) {
      hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) ^ view.getInt32(at, true);
    }
    let slot = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> (32 - SLOT_BITS);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      if (this.holds(slots[slot]!, view, from, to)) return values[slots[slot]! - 1]!;
    }
    return this.add(slot, view, from, to);
  }

  private holds(span: number, view: DataView, from: number, to: number): boolean {
    const { ends, pool } = this;
    const shift = ends[span - 1]! - from;
    if (ends[span] !== to + shift) return false;
    for (let at = from; at + 4 < to; at += 4) {
      if (pool.getInt32(at + shift, true) !== view.getInt32(at, true)) return false;
    }
    return lastFour(pool, from + shift, to + shift) === lastFour(view, from, to);
  }

  private add(slot: number, view: DataView, from: number, to: number): T {
    const { slots, ends, pool, values } = this;
    const value = this.read(spanText(view, from, to));
    const shift = ends[values.length]! - from;
    if (values.length === MAX_SPANS || to + shift > POOL_BYTES) {
      slots.fill(0);
      values.length = 0;
      return value;
    }
    for (let at = from; at < to; at++) pool.setUint8(at + shift, view.getUint8(at));
    slots[slot] = values.push(value);
    ends[values.length] = to + shift;
    return value;
  }
}

/** They may overlap the four before them. A shorter span gives what it has. */
function lastFour(view: DataView, from: number, to: number): number {
  if (to - from >= 4) return view.getInt32(to - 4, true);
  let packed = 0;
  for (let at = from; at < to; at++) packed = (packed << 8) | view.getUint8(at);
  return packed;
}
