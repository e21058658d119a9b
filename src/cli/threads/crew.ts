import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker, type MessagePort } from 'node:worker_threads';
import nodeEndpoint from 'comlink/dist/esm/node-adapter';
import { Pool } from '../../threads/pool';
import { builtFile } from '../built-file';
import type { Task, Work } from './task';

/** One in hand, and more for while the main thread is too busy with its own job to give any. */
const JOBS_PER_HELPER = 3;

export const endpointOf = (port: Worker | MessagePort) => nodeEndpoint(port);

/** The main thread and its helpers at one task. Results are taken in the order of the jobs. */
export class Crew<Job, Result> {
  private readonly untaken: Promise<void>[] = [];
  private last = Promise.resolve();

  private constructor(
    private readonly work: Work<Result, Job>,
    private readonly helpers: Pool<{ work: (job: Job) => Result }>,
  ) {}

  static async for<Setup, Result, Job>(
    task: Task<Setup, Result, Job>,
    setup: Setup,
    threads: number,
  ): Promise<Crew<Job, Result>> {
    const start = (onCrash: () => void) => {
      const workerData = { name: task.name, isOnParts: task.isOnParts, setup };
      const worker = new Worker(builtFile('thread.js'), { workerData }).on('error', onCrash);
      return { endpoint: endpointOf(worker), stop: () => void worker.terminate() };
    };
    return new Crew(await task.prepare(setup), new Pool(threads - 1, start, JOBS_PER_HELPER));
  }

  /** To a helper, if it `isWorthSending` and one has room. Otherwise it is done here. */
  async give(
    job: Job,
    isWorthSending: boolean,
    take: (result: Promise<Result>) => Promise<void>,
  ): Promise<void> {
    const here = async () => this.work(job);
    const isSent = isWorthSending && this.helpers.hasRoom;
    // Done again here, a job that failed gives an error of the right class.
    const result = isSent ? this.helpers.run('work', [job]).catch(here) : here();
    const settled = Promise.allSettled([result]);
    await this.inTurn(() => take(result));
    // The helpers' answers are heard only between turns of the event loop.
    if (!isSent) await settled.then(() => nextTurn());
  }

  /** After all that was given before. Once a step has failed no other runs, and a later call throws its error. */
  async inTurn(step: () => Promise<void>): Promise<void> {
    this.last = this.last.then(step);
    this.last.catch(() => undefined);
    const ahead = 2 * JOBS_PER_HELPER * this.helpers.size;
    if (this.untaken.push(this.last) > ahead) await this.untaken.shift();
  }

  finish(): Promise<void> {
    return this.last;
  }

  stop(): void {
    this.helpers.stop();
  }
}
