/** Keeps what was loaded for the keys that were last asked for. A load that fails is forgotten. */
export class Recent<T> {
  /** Oldest first. */
  private readonly loaded = new Map<string, Promise<T>>();

  constructor(private readonly capacity = 1) {}

  get(key: string, load: () => Promise<T>): Promise<T> {
    const { loaded } = this;
    const known = loaded.get(key);
    loaded.delete(key);
    // They may be large, so the oldest goes before a new one is made.
    if (loaded.size >= this.capacity) loaded.delete(loaded.keys().next().value!);
    const value = known ?? load();
    if (!known) value.catch(() => loaded.get(key) === value && loaded.delete(key));
    loaded.set(key, value);
    return value;
  }
}
