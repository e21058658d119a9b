import { proxy, transfer, wrap, type Remote } from 'comlink';
import { PROJECT_ID } from '../storage/projects';
import { JobError } from './failure';
import { movingIn } from './moving';
import type { Jobs, Perform } from './worker';

type Returned<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

interface Thread {
  readonly worker: Worker;
  readonly perform: Remote<Perform>;
  hasFailed?: true;
}

/** Runs jobs on up to `size` workers, first come first served. Workers start when needed. */
export class Pool {
  private readonly idle: Thread[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(readonly size: number) {}

  /** Starts the workers ahead of jobs that are about to come. */
  prepare(count = this.size): void {
    while (this.idle.length + this.busy < Math.min(count, this.size)) this.idle.push(startThread());
  }

  /** Aborting ends the job's worker, so a job need not check for it, and cannot ignore it. */
  run<Name extends keyof Jobs>(
    name: Name,
    args: Parameters<Jobs[Name]>,
    signal?: AbortSignal,
  ): Promise<Returned<Name>> {
    return this.inTurn(signal, () => this.perform(name, args, signal));
  }

  /** Aborting only drops a job that still waits, so the worker keeps what it has loaded. */
  runUnlessSuperseded<Name extends keyof Jobs>(
    name: Name,
    args: Parameters<Jobs[Name]>,
    signal: AbortSignal,
  ): Promise<Returned<Name>> {
    return this.inTurn(signal, () => this.perform(name, args));
  }

  private async inTurn<T>(signal: AbortSignal | undefined, job: () => Promise<T>): Promise<T> {
    if (this.busy < this.size) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      signal?.throwIfAborted();
      return await job();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private async perform<Name extends keyof Jobs>(
    name: Name,
    args: Parameters<Jobs[Name]>,
    signal?: AbortSignal,
  ): Promise<Returned<Name>> {
    const idle = this.idle.pop();
    const thread = idle && !idle.hasFailed ? idle : startThread();
    const result = await performOn(thread, name, args, signal).catch((error: unknown) => {
      thread.worker.terminate();
      throw error;
    });
    this.idle.push(thread);
    if ('failure' in result) throw new JobError(result.failure);
    return result.value as Returned<Name>;
  }
}

function startThread(): Thread {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), {
    type: 'module',
    name: PROJECT_ID,
  });
  const thread: Thread = { worker, perform: wrap<Perform>(worker) };
  worker.addEventListener('error', () => (thread.hasFailed = true));
  return thread;
}

function performOn(
  { worker, perform }: Thread,
  name: keyof Jobs,
  args: readonly unknown[],
  signal: AbortSignal | undefined,
): ReturnType<Perform> {
  const finished = new AbortController();
  const stopped = new Promise<never>((_, reject) => {
    const died = () => reject(new JobError({ cause: 'A worker stopped unexpectedly. Try again.' }));
    worker.addEventListener('error', died, finished);
    signal?.addEventListener('abort', () => reject(signal.reason as Error), finished);
  });
  const sendable = args.map((arg) => {
    if (typeof arg === 'function') return proxy(arg);
    const buffers = movingIn([arg]);
    return buffers.length > 0 ? transfer(arg, buffers) : arg;
  });
  return Promise.race([perform(name, ...sendable), stopped]).finally(() => finished.abort());
}

/** Each has its own copy of the grammars and weights, which bounds them before the cores do. */
const MAX_WORKERS = 12;

/** For importing and analysing. */
export const pipelinePool = new Pool(Math.min(navigator.hardwareConcurrency || 2, MAX_WORKERS));

/** For cutting a file into the parts that those import. */
export const cuttingPool = new Pool(1);

/** For what the user is waiting to see, which must not queue behind a long run. */
export const viewPool = new Pool(1);

/** For the model of valency, which stays in this one worker and learns there between jobs. */
export const modelPool = new Pool(1);

/** For other slow work, such as trying a grammar or merging dictionaries. */
export const sidePool = new Pool(1);

/** Training is long, and neither a backup nor a grammar's trial should wait for it. */
export const trainingPool = new Pool(1);

/** For what goes on unasked: exchanging with a team, and keeping hand work attached. */
export const upkeepPool = new Pool(1);

/** For statistics and searches, whose results stay in this one worker between jobs. */
export const questionPool = new Pool(1);

/** Runs the jobs together. If one fails the others are stopped, and none is left running. */
export async function together<T>(
  signal: AbortSignal,
  start: (signal: AbortSignal) => Promise<T>[],
): Promise<T[]> {
  const failed = new AbortController();
  const jobs = start(AbortSignal.any([signal, failed.signal]));
  try {
    return await Promise.all(jobs);
  } finally {
    failed.abort();
    await Promise.allSettled(jobs);
  }
}
