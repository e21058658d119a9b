import { InputError } from '../formats/problem';

/** An error as it crosses from a worker, which would otherwise lose all but its message. */
export interface Failure {
  readonly cause: string;
  readonly line?: number;
  /** Set where an input is several files, as in PML. */
  readonly file?: string;
}

export type Result<T> = { readonly value: T } | { readonly failure: Failure };

export class JobError extends InputError {
  constructor({ cause, line, file }: Failure) {
    super(cause, line, file);
  }
}
