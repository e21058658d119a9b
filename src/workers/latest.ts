/** A cache of one: the value for the key that was last asked for. */
export class Latest<T> {
  private kept: { readonly key: string; readonly value: T } | undefined;

  async get(key: string, make: () => Promise<T>): Promise<T> {
    if (this.kept?.key === key) return this.kept.value;
    // Both may be large, so the old one goes before the new one is made.
    this.kept = undefined;
    const value = await make();
    this.kept = { key, value };
    return value;
  }
}
