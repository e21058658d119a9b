import { transfer } from 'comlink';

const buffers = new WeakMap<object, ArrayBuffer>();

/** Marks a job's argument or result as holding a buffer that need not be copied between threads. */
export function transferring<T extends object>(holder: T, buffer: ArrayBuffer): T {
  buffers.set(holder, buffer);
  return holder;
}

/** The message, ready to take along the buffer that `holder` was marked with. */
export function withBufferOf<T>(holder: unknown, message: T): T {
  const buffer = buffers.get(holder as object);
  return buffer ? transfer(message, [buffer]) : message;
}
