/** Something wrong with a file, as plain data that can leave a worker and be stored. */
export interface Problem {
  /** Set where an input is several files, as in PML. */
  readonly file?: string;
  readonly line: number;
  /**
   * `skipped`: a sentence was left out. `repaired`: a slip with one meaning was read as that.
   * `unknown tag`: the words were kept, but grammars will not know what they are.
   * `warning`: all was read, but the result does not look like language.
   */
  readonly outcome: 'skipped' | 'repaired' | 'unknown tag' | 'warning';
  readonly cause: string;
  /** It runs through the file, and only its first place is named. */
  readonly recurs?: true;
}

/** Stops the reading of a whole file or, caught by a reader, of one sentence. */
export class InputError extends Error {
  constructor(
    cause: string,
    readonly line?: number,
    /** Set where an input is several files. */
    readonly file?: string,
  ) {
    super(cause);
  }
}

/** A filter for one file's problems. Its parts are read apart, and each names the same things again. */
export function firstMentions(): (problem: Problem) => boolean {
  const seen = new Set<string>();
  return ({ outcome, cause, recurs }) =>
    (outcome !== 'unknown tag' && !recurs) || seen.size < seen.add(cause).size;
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
