const buffers = new WeakMap<object, ArrayBuffer>();

/** Marks a job's argument or result as holding a buffer that need not be copied between threads. */
export function moving<T extends object>(holder: T, buffer: ArrayBuffer): T {
  buffers.set(holder, buffer);
  return holder;
}

export function movingIn(values: readonly unknown[]): ArrayBuffer[] {
  return values.flatMap((value) => buffers.get(value as object) ?? []);
}
