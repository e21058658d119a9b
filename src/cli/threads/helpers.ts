import { Worker } from 'node:worker_threads';
import { builtFile } from '../built-file';
import type { Assignment, Done } from './task';

/** One in hand, and more for while the main thread is too busy with its own part to give any. */
export const PARTS_PER_HELPER = 3;

interface Helper<Result> {
  readonly worker: Worker;
  /** Oldest first, which is the order in which it answers. */
  readonly awaited: ((done: Done<Result> | undefined) => void)[];
  hasStopped?: true;
}

/** Up to `count` threads that take parts off the main thread's hands. They start when needed. */
export class Helpers<Result> {
  private readonly started: Helper<Result>[] = [];

  constructor(
    private readonly count: number,
    private readonly task: { readonly name: string; readonly setup: unknown },
  ) {}

  /**
   * Undefined if all have enough to do. The promise gives undefined if the helper failed: done
   * again on the main thread, the part fails there with an error of the right class.
   */
  offer(assignment: Assignment): Promise<Done<Result> | undefined> | undefined {
    const [freest] = this.started
      .filter(({ hasStopped, awaited }) => !hasStopped && awaited.length < PARTS_PER_HELPER)
      .sort((a, b) => a.awaited.length - b.awaited.length);
    const helper = freest?.awaited.length === 0 ? freest : (this.start() ?? freest);
    if (!helper) return undefined;
    const bytes = new Uint8Array(assignment.part.bytes);
    const copy = { ...assignment, part: { ...assignment.part, bytes } };
    helper.worker.postMessage(copy, [bytes.buffer]);
    return new Promise((resolve) => helper.awaited.push(resolve));
  }

  stop(): void {
    for (const { worker } of this.started) void worker.terminate();
  }

  private start(): Helper<Result> | undefined {
    if (this.started.length >= this.count) return undefined;
    const worker = new Worker(builtFile('thread.js'), { workerData: this.task });
    const helper: Helper<Result> = { worker, awaited: [] };
    worker.on('message', (done: Done<Result> | undefined) => helper.awaited.shift()?.(done));
    worker.on('error', () => {
      helper.hasStopped = true;
      for (const resolve of helper.awaited.splice(0)) resolve(undefined);
    });
    this.started.push(helper);
    return helper;
  }
}
