const MIN_SLOTS = 1 << 12;
const MIN_SWEEP_INTERVAL = 40_000;
const EMPTY = 0;

/**
 * Finds the one live object with given contents, without keeping every word ever seen.
 *
 * New entries are held strongly, which is fast. Every so often a sweep makes them
 * weak and drops those that the garbage collector has taken. Colliding hashes take the next slots.
 */
export class InternTable<T extends { readonly hash: number }> {
  /** Each hash plus one. Most misses end here, without a look at any object. */
  private keys = new Int32Array(MIN_SLOTS);
  private entries = new Array<T | WeakRef<T> | undefined>(MIN_SLOTS);
  private size = 0;
  private sweepAt = MIN_SWEEP_INTERVAL;

  /** The entry with this hash for which `holds(entry, first, second)`. */
  find<A, B>(hash: number, holds: (entry: T, a: A, b: B) => boolean, a: A, b: B): T | undefined {
    const { keys, entries } = this;
    const mask = keys.length - 1;
    for (let slot = hash & mask; keys[slot] !== EMPTY; slot = (slot + 1) & mask) {
      if (keys[slot] !== hash + 1) continue;
      const held = entries[slot];
      const entry = held instanceof WeakRef ? held.deref() : held;
      if (!entry || !holds(entry, a, b)) continue;
      if (entry !== held) entries[slot] = entry;
      return entry;
    }
    return undefined;
  }

  add(entry: T): T {
    if (this.size >= this.sweepAt) this.sweep();
    else if (2 * this.size >= this.keys.length) this.rebuild(2 * this.keys.length);
    this.place(entry.hash + 1, entry);
    return entry;
  }

  private place(key: number, held: T | WeakRef<T>): void {
    const mask = this.keys.length - 1;
    let slot = (key - 1) & mask;
    while (this.keys[slot] !== EMPTY) slot = (slot + 1) & mask;
    this.keys[slot] = key;
    this.entries[slot] = held;
    this.size++;
  }

  private rebuild(slots: number): void {
    const { keys, entries } = this;
    this.keys = new Int32Array(slots);
    this.entries = new Array<undefined>(slots);
    this.size = 0;
    entries.forEach((held, slot) => held && this.place(keys[slot]!, held));
  }

  private sweep(): void {
    const { entries } = this;
    let left = 0;
    entries.forEach((held, slot) => {
      if (held instanceof WeakRef) entries[slot] = held.deref() && held;
      else if (held) entries[slot] = new WeakRef(held);
      if (entries[slot]) left++;
    });
    // Much of what is left is garbage too, so the interval must not keep pace with it.
    this.sweepAt = left + Math.max(MIN_SWEEP_INTERVAL, left / 4);
    this.rebuild(2 ** Math.ceil(Math.log2(2 * this.sweepAt)));
  }
}
