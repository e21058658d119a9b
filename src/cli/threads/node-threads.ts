import { Worker, type MessagePort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { Pool } from '../../threads/pool';
import { builtFile } from '../built-file';
import type { Assignment, Done } from './task';

/** One in hand, and more for while the main thread is too busy with its own part to give any. */
export const PARTS_PER_HELPER = 3;

export const endpointOf = (port: Worker | MessagePort) => nodeEndpoint(port);

/** Threads that take the parts of one task off the main thread's hands. */
export function helpersFor<Result>(task: { name: string; setup: unknown }, count: number) {
  const start = (onCrash: () => void) => {
    const worker = new Worker(builtFile('thread.js'), { workerData: task }).on('error', onCrash);
    return { endpoint: endpointOf(worker), stop: () => void worker.terminate() };
  };
  return new Pool<{ carryOut: (assignment: Assignment) => Done<Result> }>(
    count,
    start,
    PARTS_PER_HELPER,
  );
}
