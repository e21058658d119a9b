import { own } from './strings';

/** Remembers computed values, and forgets them all when it holds `capacity` of them. */
export class BoundedMemo<K, V> {
  private readonly values = new Map<K, V>();

  constructor(private readonly capacity: number) {}

  get(key: K, compute: (key: K) => V): V {
    let value = this.values.get(key);
    if (value === undefined) {
      value = compute(key);
      if (this.values.size >= this.capacity) this.values.clear();
      this.values.set(typeof key === 'string' ? (own(key) as K) : key, value);
    }
    return value;
  }
}
