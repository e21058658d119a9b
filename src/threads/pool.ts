import { proxy, wrap, type Endpoint, type Remote } from 'comlink';
import { JobError, type Result } from './failure';
import type { JobList, Perform } from './serve';
import { withBufferOf } from './transfer';

/** Starts a Web Worker or a thread of Node that serves the jobs. */
export type BackEnd = (onCrash: () => void) => { endpoint: Endpoint; stop: () => void };

type Returned<Jobs extends JobList, Name extends keyof Jobs> = Promise<
  Awaited<ReturnType<Jobs[Name]>>
>;

interface Thread {
  readonly perform: Remote<Perform>;
  /** Aborting it ends the thread, and fails its jobs for that reason. */
  readonly life: AbortController;
  /** For each job that it has, the way to fail it. */
  readonly jobs: Set<(reason: unknown) => void>;
}

/** Runs jobs on up to `size` threads, first come first served. Threads start when needed. */
export class Pool<Jobs extends JobList> {
  private readonly threads = new Set<Thread>();
  private readonly waiting: (() => void)[] = [];
  private busy = 0;

  constructor(
    readonly size: number,
    private readonly backEnd: BackEnd,
    /** More than one, where the caller works too and cannot hand a job over the moment one ends. */
    private readonly jobsPerThread = 1,
  ) {}

  /** Whether a job would be handed over at once. */
  get hasRoom(): boolean {
    return this.busy < this.size * this.jobsPerThread;
  }

  /** Starts the threads ahead of jobs that are about to come. */
  prepare(count = this.size): void {
    while (this.threads.size < Math.min(count, this.size)) this.start();
  }

  /** Aborting ends the job's thread, so a job need not check for it, and cannot ignore it. */
  run<Name extends keyof Jobs & string>(
    name: Name,
    args: Parameters<Jobs[Name]>,
    signal?: AbortSignal,
  ): Returned<Jobs, Name> {
    return this.inTurn(signal, () => this.perform(name, args, signal));
  }

  /** Aborting only drops a job that still waits, so the thread keeps what it has loaded. */
  runUnlessSuperseded<Name extends keyof Jobs & string>(
    name: Name,
    args: Parameters<Jobs[Name]>,
    signal: AbortSignal,
  ): Returned<Jobs, Name> {
    return this.inTurn(signal, () => this.perform(name, args));
  }

  /** Once for each thread that has been started and is free. */
  runOnEach<Name extends keyof Jobs & string>(name: Name, args: Parameters<Jobs[Name]>) {
    const free = [...this.threads].filter(({ jobs }) => jobs.size === 0);
    return Promise.all(free.map(() => this.run(name, args)));
  }

  stop(): void {
    for (const { life } of this.threads) life.abort();
  }

  private async inTurn<T>(
    signal: AbortSignal | undefined,
    job: () => Promise<unknown>,
  ): Promise<T> {
    if (this.hasRoom) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      signal?.throwIfAborted();
      return (await job()) as T;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  private async perform(
    name: string,
    args: readonly unknown[],
    signal?: AbortSignal,
  ): Promise<unknown> {
    const [freest] = [...this.threads].sort((a, b) => a.jobs.size - b.jobs.size);
    const thread =
      freest && (freest.jobs.size === 0 || this.threads.size === this.size) ? freest : this.start();
    const { life, jobs } = thread;
    const stop = () => life.abort(signal?.reason);
    signal?.addEventListener('abort', stop);
    const sendable = args.map((arg) =>
      typeof arg === 'function' ? proxy(arg) : withBufferOf(arg, arg),
    );
    let fail!: (reason: unknown) => void;
    try {
      const result = await new Promise<Result<unknown>>((resolve, reject) => {
        jobs.add((fail = reject));
        thread.perform(name, ...sendable).then(resolve, reject);
      });
      if ('failure' in result) throw new JobError(result.failure);
      return result.value;
    } finally {
      jobs.delete(fail);
      signal?.removeEventListener('abort', stop);
    }
  }

  private start(): Thread {
    const life = new AbortController();
    const crash = () =>
      life.abort(new JobError({ cause: 'A worker stopped unexpectedly. Try again.' }));
    const { endpoint, stop } = this.backEnd(crash);
    const thread: Thread = { perform: wrap<Perform>(endpoint), life, jobs: new Set() };
    this.threads.add(thread);
    life.signal.addEventListener('abort', () => {
      this.threads.delete(thread);
      stop();
      for (const fail of thread.jobs) fail(life.signal.reason);
    });
    return thread;
  }
}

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
