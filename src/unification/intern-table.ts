const MIN_SWEEP_INTERVAL = 200_000;
const HASH_MASK = 0x3fffffff;

/**
 * Finds the one live object with given contents, without keeping every word ever seen.
 *
 * New entries are held strongly, which is fast. Every so often a sweep makes them weak and drops
 * those that the garbage collector has taken. Colliding hashes probe the following keys.
 */
export class InternTable<T extends { readonly hash: number }> {
  private entries = new Map<number, T | WeakRef<T>>();
  private sweepAt = MIN_SWEEP_INTERVAL;

  /** The entry with this hash for which `holds(entry, first, second)`. */
  find<A, B>(hash: number, holds: (entry: T, a: A, b: B) => boolean, a: A, b: B): T | undefined {
    for (let key = hash & HASH_MASK; ; key++) {
      const held = this.entries.get(key);
      if (!held) return undefined;
      const entry = held instanceof WeakRef ? held.deref() : held;
      if (entry?.hash === hash && holds(entry, a, b)) return entry;
    }
  }

  add(entry: T): T {
    if (this.entries.size >= this.sweepAt) this.sweep();
    this.place(entry.hash, entry);
    return entry;
  }

  private place(hash: number, held: T | WeakRef<T>): void {
    let key = hash & HASH_MASK;
    while (this.entries.has(key)) key++;
    this.entries.set(key, held);
  }

  private sweep(): void {
    const before = this.entries;
    this.entries = new Map();
    for (const held of before.values()) {
      const weak = held instanceof WeakRef ? held : new WeakRef(held);
      const entry = weak.deref();
      if (entry) this.place(entry.hash, weak);
    }
    this.sweepAt = this.entries.size + Math.max(MIN_SWEEP_INTERVAL, this.entries.size / 2);
  }
}
