/** Something wrong with a file, as plain data that can leave a worker and be stored. */
export interface Problem {
  readonly line: number;
  /** `skipped`: a sentence was left out. `repaired`: a slip with one meaning was read as that. */
  readonly outcome: 'skipped' | 'repaired';
  readonly cause: string;
}

/** Stops the reading of a whole file or, caught by a reader, of one sentence. */
export class InputError extends Error {
  constructor(
    cause: string,
    readonly line?: number,
  ) {
    super(cause);
  }
}

export function locate(file: string, line: number | undefined): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function countLineBreaks(text: string, from = 0, to = text.length): number {
  let count = 0;
  for (let at = text.indexOf('\n', from); at >= 0 && at < to; at = text.indexOf('\n', at + 1)) {
    count++;
  }
  return count;
}
