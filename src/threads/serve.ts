// The other end of a pool, in a Web Worker or a thread of Node.
import { InputError } from '../formats/problem';
import type { Result } from './failure';
import { withBufferOf } from './transfer';

/** Arguments and results are plain data. An argument may also be a function that is told of progress. */
export type JobList = Readonly<Record<string, (...args: never[]) => unknown>>;
export type Perform = (name: string, ...args: unknown[]) => Promise<Result<unknown>>;

export function performer(jobs: JobList, describe: (error: unknown) => string): Perform {
  return async (name, ...args) => {
    try {
      const value = await jobs[name]!(...(args as never[]));
      return withBufferOf(value, { value });
    } catch (error) {
      const place = error instanceof InputError && { line: error.line, file: error.file };
      return { failure: { cause: describe(error), ...place } };
    }
  };
}
